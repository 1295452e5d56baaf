import OneFactor.Detachment.Labels
import OneFactor.Frames.Walecki

/-!
# Frames for odd `gn`

Let `n = 2h + 1` and `g = 2k + 1`, with `k < h`. No graph on `n` points is `g`-regular, so windows
will not do. Call the `g` positions `h - k, ..., h + k` of a Walecki cycle its *middle*.

* For `j < h`, the frame `(j, r)` has the `k` cycles after cycle `j`, and a near one-factor of
  cycle `j` itself. There are `2g` values of `r`: leave out the middle edge number `r / 2`, and
  take every second edge of the path that remains, starting as `r % 2` says.
* The last frame, `(h, 0)`, has the middle of every cycle. It makes up for the edges left out, and
  has no edge at `∞`.

An edge is in `2gk` frames with its whole cycle, and in `g` more.
-/

namespace OneFactor

open List Walecki

variable {h k j r a p x y : Nat}

/-- The indices `(j, r)` of the frames. -/
def oddIndices (h k : Nat) : List (Nat × Nat) := (h, 0) :: grid h (2 * (2 * k + 1))

theorem mem_oddIndices : (j, r) ∈ oddIndices h k ↔ j = h ∧ r = 0 ∨ j < h ∧ r < 2 * (2 * k + 1) := by
  simp [oddIndices]

theorem nodup_oddIndices : (oddIndices h k).Nodup := nodup_cons.2 ⟨by simp, nodup_grid⟩

/-- Frame `(j, r)` has the edge at position `p` of cycle `a`. -/
def HasPlace (h k j r a p : Nat) : Prop :=
  if j = h then h - k ≤ p ∧ p ≤ h + k
  else if j = a then p ≠ h - k + r / 2 ∧ offset (2 * h + 1) (h - k + r / 2) p % 2 = r % 2
  else offset h j a ≤ k
deriving Decidable

/-- The frame with the index `c`. -/
def oddFrame (h k : Nat) (c : Nat × Nat) (x y : Nat) : Bool :=
  x < 2 * h + 1 ∧ y < 2 * h + 1 ∧ x ≠ y ∧ HasPlace h k c.1 c.2 (cycle h x y) (position h x y)

/-! ## Degrees -/

/-- An edge of the last frame avoids `∞`, and has one of `g` differences. -/
theorem offset_of_oddFrame_last (hk : k < h) (hxy : oddFrame h k (h, r) x y) :
    x < 2 * h ∧ y < 2 * h ∧ h - k ≤ offset (2 * h) x y ∧ offset (2 * h) x y ≤ h + k := by
  obtain ⟨hx, hy, hne, hplace⟩ := of_decide_eq_true hxy
  rw [HasPlace, if_pos rfl] at hplace
  have hinner := offset_eq_of_inner hx hy hne (by omega) (by omega)
  omega

theorem degree_oddFrame_last_le (hk : k < h) :
    ((range (2 * h + 1)).filter (oddFrame h k (h, r) x)).length ≤ 2 * k + 1 := by
  rw [← length_range' (s := h - k) (n := 2 * k + 1) (step := 1)]
  refine length_le_of_rel (offset (2 * h) x · = ·) (nodup_filter _ nodup_range) ?_ ?_
  · intro y hy
    have hoffset := offset_of_oddFrame_last hk (mem_filter.1 hy).2
    exact ⟨_, mem_range'_1.2 (by omega), rfl⟩
  · intro y hy z hz _ _
    have hy := (offset_of_oddFrame_last hk (mem_filter.1 hy).2).2.1
    have ⟨hx, hz, _⟩ := offset_of_oddFrame_last hk (mem_filter.1 hz).2
    grind

/-- A frame has no two consecutive edges of its own cycle. -/
theorem HasPlace.not_adjacent {q : Nat} (hk : k < h) (hj : j < h) (hr : r < 2 * (2 * k + 1))
    (hp : HasPlace h k j r j p) (hq : HasPlace h k j r j q) (hle : q ≤ 2 * h) :
    ¬ (p + 1 = q ∨ p = 2 * h ∧ q = 0) := by
  rw [HasPlace, if_neg (Nat.ne_of_lt hj), if_pos rfl] at hp hq
  grind

/-- Number the edges at `x`: 0 for that of the frame's own cycle, and two for each later cycle. -/
theorem degree_oddFrame_le (hk : k < h) (hj : j < h) (hr : r < 2 * (2 * k + 1)) :
    ((range (2 * h + 1)).filter (oddFrame h k (j, r) x)).length ≤ 2 * k + 1 := by
  refine Nat.le_trans ?_ (Nat.le_of_eq length_range)
  refine length_le_of_rel
    (fun y b => (if j = cycle h x y then 0 else 2 * offset h j (cycle h x y) - 1 + side h x y) = b)
    (nodup_filter _ nodup_range) ?_ ?_ <;>
    simp only [mem_filter, mem_range, oddFrame, decide_eq_true_eq]
  · intro y ⟨_, _, _, _, hplace⟩
    have hside := @side_lt h x y
    exact ⟨_, by grind [HasPlace], rfl⟩
  · rintro y ⟨hy, hx, -, hxy, hp⟩ z ⟨hz, -, -, hxz, hq⟩ _ - hnumber rfl
    have ⟨hcycle, hside⟩ :
        cycle h x y = cycle h x z ∧ (j = cycle h x y ∨ side h x y = side h x z) := by
      have hylt := (isFactorization h).lt x hx y hy hxy
      have hzlt := (isFactorization h).lt x hx z hz hxz
      clear hp hq
      grind (splits := 20)
    obtain hown | hside := hside
    · rw [← hown] at hp
      rw [← hcycle, ← hown] at hq
      refine Classical.byContradiction fun hyz => ?_
      have hadjacent := position_adjacent hx hy hz hxy hxz hyz hcycle
      have hforward := hp.not_adjacent hk hj hr hq (position_le hx hz)
      have hbackward := hq.not_adjacent hk hj hr hp (position_le hx hy)
      clear hnumber
      omega
    · exact (isFactorization h).inj x hx y hy z hz hxy hxz hcycle hside

/-! ## The frames on an edge -/

/-- Numbers the frames on the edge at position `p` of cycle `a` by pairs below `g`. The first number
is 0 for those that do not have the whole cycle. -/
def frameNumber (h k a p : Nat) (c : Nat × Nat) : Nat × Nat :=
  if c.1 = h then (0, p - (h - k))
  else if c.1 = a then (0, c.2 / 2)
  else (2 * offset h c.1 a - 1 + c.2 % 2, c.2 / 2)

/-- The frame with a given number. -/
def frameOfNumber (h k a p : Nat) (i : Nat × Nat) : Nat × Nat :=
  if i.1 ≠ 0 then (offset h ((i.1 + 1) / 2) a, 2 * i.2 + (i.1 + 1) % 2)
  else if p = h - k + i.2 then (h, 0)
  else (a, 2 * i.2 + offset (2 * h + 1) (h - k + i.2) p % 2)

/-- A frame on the edge has a number in range, from which it can be found again. -/
theorem frameOfNumber_frameNumber (hk : k < h) (ha : a < h) (hc : (j, r) ∈ oddIndices h k)
    (hplace : HasPlace h k j r a p) :
    frameNumber h k a p (j, r) ∈ grid (2 * k + 1) (2 * k + 1) ∧
      frameOfNumber h k a p (frameNumber h k a p (j, r)) = (j, r) := by
  rw [mem_oddIndices] at hc
  unfold HasPlace at hplace
  unfold frameNumber frameOfNumber
  by_cases hlast : j = h
  · simp only [if_pos hlast] at hplace ⊢
    grind
  by_cases hown : j = a
  · simp only [if_neg hlast, if_pos hown] at hplace ⊢
    generalize hi : r / 2 = i at hplace
    simp [hplace]
    omega
  · simp only [if_neg hlast, if_neg hown] at hplace ⊢
    have ⟨hpos, hback⟩ : 0 < offset h j a ∧ offset h (offset h j a) a = j := by grind
    generalize offset h j a = d at hplace hpos hback
    rw [if_pos (by omega), show (2 * d - 1 + r % 2 + 1) / 2 = d by omega]
    simp [hback]
    omega

/-- Each number in range is that of a frame on the edge. -/
theorem frameNumber_frameOfNumber {i q : Nat} (hk : k < h) (ha : a < h) (hi : i < 2 * k + 1)
    (hq : q < 2 * k + 1) (hc : frameOfNumber h k a p (i, q) = (j, r)) :
    (j, r) ∈ oddIndices h k ∧ HasPlace h k j r a p ∧ frameNumber h k a p (j, r) = (i, q) := by
  simp only [frameOfNumber] at hc
  simp only [mem_oddIndices, HasPlace, frameNumber]
  split at hc
  · obtain ⟨hj, hr⟩ := Prod.mk.inj hc
    have ⟨hlt, hne, hback⟩ : j < h ∧ j ≠ a ∧ offset h j a = (i + 1) / 2 := by grind
    simp only [if_neg (Nat.ne_of_lt hlt), if_neg hne, hback, Prod.mk.injEq]
    omega
  split at hc <;> obtain ⟨rfl, hr⟩ := Prod.mk.inj hc
  · simp only [if_true, true_and, Prod.mk.injEq]
    omega
  · simp only [if_neg (Nat.ne_of_lt ha), if_true, show r / 2 = q by omega, Prod.mk.injEq, and_true]
    omega

/-- Each edge is in `g * g` frames. -/
theorem length_filter_hasPlace (hk : k < h) (ha : a < h) :
    ((oddIndices h k).filter fun c => HasPlace h k c.1 c.2 a p).length =
      (2 * k + 1) * (2 * k + 1) := by
  rw [← length_grid]
  refine length_eq_of_bijOn (frameNumber h k a p) (nodup_filter _ nodup_oddIndices) nodup_grid
    ?_ ?_ ?_ <;> simp only [mem_filter, decide_eq_true_eq]
  · exact fun c ⟨hc, hplace⟩ => (frameOfNumber_frameNumber hk ha hc hplace).1
  · intro (j, r) ⟨hc, hplace⟩ (j', r') ⟨hc', hplace'⟩ heq
    rw [← (frameOfNumber_frameNumber hk ha hc hplace).2, heq,
      (frameOfNumber_frameNumber hk ha hc' hplace').2]
  · intro i hi
    exact ⟨frameOfNumber h k a p i,
      and_assoc.2 (frameNumber_frameOfNumber hk ha (mem_grid.1 hi).1 (mem_grid.1 hi).2 rfl)⟩

/-- The frames for odd `gn` can be detached. -/
theorem isFrameList_oddFrame (hk : k < h) :
    IsFrameList (2 * h + 1) (2 * k + 1) (oddIndices h k) (oddFrame h k) where
  nodup := nodup_oddIndices
  simple c _ x y hxy := by
    obtain ⟨hx, hy, hne, hplace⟩ := of_decide_eq_true hxy
    exact ⟨hx, hy, hne, decide_eq_true ⟨hy, hx, hne.symm, by rwa [cycle_comm, position_comm]⟩⟩
  degree_le := by
    intro (j, r) hc x _
    obtain ⟨rfl, -⟩ | ⟨hj, hr⟩ := mem_oddIndices.1 hc
    · exact degree_oddFrame_last_le hk
    · exact degree_oddFrame_le hk hj hr
  length_pair x hx y hy hne := by
    simpa [oddFrame, hx, hy, hne] using
      length_filter_hasPlace (p := position h x y) hk (cycle_lt hx hy hne)

end OneFactor
