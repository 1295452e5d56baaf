import OneFactor.Windows
/-! The frame list for `n = 2h + 1`, `g = 2k + 1`. The point ∞ is `2h`; the last frame has index `(h, 0)`. -/
namespace OneFactor
open List

theorem walecki (h : Nat) : ∃ cls side pos : Nat → Nat → Nat, Factors (2 * h + 1) h 2 cls side ∧
    (∀ x < 2 * h + 1, ∀ y < 2 * h + 1, x ≠ y → pos x y ≤ 2 * h ∧ pos y x = pos x y ∧
      (0 < pos x y → pos x y < 2 * h → x < 2 * h ∧ y < 2 * h ∧
        (off (2 * h) x y = pos x y ∨ off (2 * h) x y + pos x y = 2 * h))) ∧
    ∀ x < 2 * h + 1, ∀ y < 2 * h + 1, ∀ z < 2 * h + 1, x ≠ y → x ≠ z → y ≠ z → cls x y = cls x z →
      off (2 * h + 1) (pos x y) (pos x z) = 1 ∨ off (2 * h + 1) (pos x z) (pos x y) = 1 := by
  let mid x y := if x = 2 * h then y else if y = 2 * h then x else (x + y) / 2
  let diff x y := if x = 2 * h ∨ y = 2 * h then 0 else if x < y then y - x else x - y
  refine ⟨fun x y => if mid x y < h then mid x y else mid x y - h,
    fun x y => if x = 2 * h then (if y < h then 0 else 1) else diff x y % 2,
    fun x y => if mid x y < h then diff x y else 2 * h - diff x y, ⟨by omega, ?_, ?_⟩, ?_, ?_⟩
  iterate 3 simp only [mid, diff]; clear mid diff; grind (splits := 40)
  intro x hx y hy z hz xy xz yz
  have spec y : x = 2 * h ∧ mid x y = y ∧ diff x y = 0 ∨ x ≠ 2 * h ∧ y = 2 * h ∧ mid x y = x ∧ diff x y = 0 ∨
      x ≠ 2 * h ∧ y ≠ 2 * h ∧ mid x y = (x + y) / 2 ∧ (diff x y + x = y ∨ diff x y + y = x) := by grind
  have one a b : a + 1 = b ∨ a = 2 * h ∧ b = 0 ∧ 0 < h → off (2 * h + 1) a b = 1 := by clear spec; grind
  intro e; refine Or.imp (one _ _) (one _ _) ?_
  have a := spec y; have b := spec z; clear spec one; dsimp only at e ⊢
  generalize mid x y = my, mid x z = mz, diff x y = dy, diff x z = dz at a b e
  by_cases p : my < h <;> by_cases q : mz < h <;> simp only [p, q, if_true, if_false] at e ⊢ <;> omega

theorem odd_frames {h k : Nat} (lt : k < h) :
    ∃ F, Frames (2 * h + 1) (2 * k + 1) ((h, 0) :: grid h (2 * (2 * k + 1))) F ∧ ∀ y, F (h, 0) (2 * h) y = false := by
  obtain ⟨cls, side, pos, f, hp, adj⟩ := walecki h
  -- Whether frame `(j, r)` has the edge at position `p` of cycle `a`.
  let In (j r a p : Nat) : Prop := if j = h then h - k ≤ p ∧ p ≤ h + k else
    if j = a then p ≠ h - k + r / 2 ∧ off (2 * h + 1) (h - k + r / 2) p % 2 = r % 2 else off h j a ≤ k
  refine ⟨fun c x y => x < 2 * h + 1 ∧ y < 2 * h + 1 ∧ x ≠ y ∧ In c.1 c.2 (cls x y) (pos x y), ⟨?_, ?_, ?_, ?_⟩, ?_⟩
  · exact nodup_cons.2 ⟨by simp, nodup_grid⟩
  · intro c _ x y e
    obtain ⟨hx, hy, ne, i⟩ := of_decide_eq_true e
    simp [(f.lt x hx y hy ne).2.2, (hp x hx y hy ne).2.1, hx, hy, ne, ne.symm, i]
  · intro ⟨j, r⟩ hc x hx
    rw [← length_range (n := 2 * k + 1)]
    simp only [mem_cons, Prod.mk.injEq, mem_grid] at hc
    by_cases e : j = h
    · refine pigeon (fun y b => off (2 * h) x y = h - k + b) (nodup_filter _ nodup_range) ?_ ?_
        <;> simp only [mem_filter, decide_eq_true_eq, In, if_pos e, mem_range] <;> clear adj In
      · intro y ⟨hy, _, _, ne, _⟩
        have := hp x hx y hy ne
        exact ⟨off (2 * h) x y - (h - k), by omega⟩
      · intro y ⟨hy, _, _, ne, _⟩ z ⟨hz, _, _, ne', _⟩
        have := (hp x hx y hy ne).2.2 (by omega) (by omega) |>.2.1
        have := (hp x hx z hz ne').2.2 (by omega) (by omega) |>.2.1
        clear hp; grind
    · refine pigeon (fun y b => (if j = cls x y then 0 else 2 * off h j (cls x y) - 1 + side x y) = b)
          (nodup_filter _ nodup_range) ?_ ?_
        <;> simp only [mem_filter, decide_eq_true_eq, In, if_neg e, mem_range] <;> clear In
      · intro y ⟨hy, _, _, ne, _⟩
        have := f.lt x hx y hy ne
        exact ⟨_, by clear hp adj; grind, rfl⟩
      · intro y ⟨hy, _, _, ne, _⟩ z ⟨hz, _, _, ne', _⟩
        have := f.lt x hx y hy ne; have := f.lt x hx z hz ne'
        have := f.inj x hx y hy z hz ne ne'
        have := adj x hx y hy z hz ne ne'
        have := (hp x hx y hy ne).1; have := (hp x hx z hz ne').1
        clear hp adj; grind (splits := 40)
  · intro x hx y hy ne
    have hpos := hp; clear hp
    have ha := (f.lt x hx y hy ne).1; have hp := (hpos x hx y hy ne).1
    simp only [hx, hy, ne, ne_eq, not_false_eq_true, true_and]
    generalize cls x y = a at ha; generalize pos x y = p at hp
    clear adj f hpos hx hy ne
    rw [← length_grid (2 * k + 1)]
    refine length_bij (fun c => if c.1 = h then (0, p - (h - k)) else
      (if c.1 = a then 0 else 2 * off h c.1 a - 1 + c.2 % 2, c.2 / 2))
      (nodup_filter _ (nodup_cons.2 ⟨by simp, nodup_grid⟩)) nodup_grid ?_ ?_ ?_
      <;> simp only [mem_filter, decide_eq_true_eq, In, Prod.forall, Prod.exists, mem_cons, mem_grid, Prod.mk.injEq]
      <;> clear In
    · grind
    · grind (splits := 40)
    · intro o q _
      by_cases o = 0
      · by_cases p = h - k + q
        · exact ⟨h, 0, by grind⟩
        · exact ⟨a, 2 * q + off (2 * h + 1) (h - k + q) p % 2, by grind⟩
      · exact ⟨off h ((o + 1) / 2) a, 2 * q + (o + 1) % 2, by grind (splits := 40)⟩
  · intro y
    have := hp (2 * h) (by omega) y
    simp only [In, if_true, decide_eq_false_iff_not]; omega

end OneFactor
