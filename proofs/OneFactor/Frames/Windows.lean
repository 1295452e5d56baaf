import OneFactor.Detachment.Labels
import OneFactor.Frames.Factors

/-!
# Regular frames

Put the `m` factors of a factorization in a circle. A *window* is the union of `s` consecutive ones,
so each edge is in `s` of the `m` windows. Taking each window `t` times, where `s * t = g * g`,
gives a frame list. This serves every case but that of odd `gn` with `n > g`.
-/

namespace OneFactor

open List

variable {n m k g s t x y : Nat} {factor side : Nat → Nat → Nat}

/-- The union of the `s` factors from number `start` on. -/
def window (n m s : Nat) (factor : Nat → Nat → Nat) (start x y : Nat) : Bool :=
  x < n ∧ y < n ∧ x ≠ y ∧ offset m start (factor x y) < s

namespace IsFactorization

/-- A window is regular of degree `s * k`. -/
theorem degree_window (h : IsFactorization n m k factor side) (hs : s ≤ m) {start : Nat}
    (hstart : start < m) (hx : x < n) :
    ((range n).filter (window n m s factor start x)).length = s * k := by
  have hlt := h.lt x hx
  rw [← length_grid]
  refine length_eq_of_bijOn (fun y => (offset m start (factor x y), side x y))
    (nodup_filter _ nodup_range) nodup_grid ?_ ?_ ?_ <;>
    simp only [mem_filter, mem_range, mem_grid, window, decide_eq_true_eq, Prod.mk.injEq]
  · grind
  · have hinj := h.inj x hx
    grind
  · intro (i, b) ⟨hi, hb⟩
    obtain ⟨y, hy⟩ := h.exists_edge hx
      (a := if start + i < m then start + i else start + i - m) (by grind) hb
    exact ⟨y, by grind⟩

/-- An edge is in `s` windows. -/
theorem length_filter_window (h : IsFactorization n m k factor side) (hs : s ≤ m) (hx : x < n)
    (hy : y < n) (hne : x ≠ y) :
    ((grid m t).filter fun c => window n m s factor c.1 x y).length = s * t := by
  have hlt := (h.lt x hx y hy hne).1
  rw [← length_grid]
  refine length_eq_of_bijOn (fun c => (offset m c.1 (factor x y), c.2))
    (nodup_filter _ nodup_grid) nodup_grid ?_ ?_ ?_ <;>
    simp only [mem_filter, mem_grid, window, decide_eq_true_eq, Prod.mk.injEq]
  · grind
  · grind
  · exact fun (i, r) _ => ⟨(offset m i (factor x y), r), by grind⟩

/-- Each window, `t` times. -/
theorem isFrameList_window (h : IsFactorization n m k factor side) (hs : s ≤ m) (hk : s * k ≤ g)
    (ht : s * t = g * g) : IsFrameList n g (grid m t) fun c => window n m s factor c.1 where
  nodup := nodup_grid
  simple c _ x y hxy := by
    obtain ⟨hx, hy, hne, hlt⟩ := of_decide_eq_true hxy
    exact ⟨hx, hy, hne, decide_eq_true ⟨hy, hx, hne.symm, h.symm x hx y hy hne ▸ hlt⟩⟩
  degree_le _ hc _ hx := h.degree_window hs (mem_grid.1 hc).1 hx ▸ hk
  length_pair _ hx _ hy hne := ht ▸ h.length_filter_window hs hx hy hne

end IsFactorization

end OneFactor
