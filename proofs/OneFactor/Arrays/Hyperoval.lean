import OneFactor.Arrays.Linear

/-!
# The hyperoval

For even `q`, a conic and its nucleus are `q + 2` points of the projective plane with no three on a
line. As the columns of a generator matrix they give an `OA(3, q + 2, q)`, and as those of a parity
check matrix an `OA(q - 1, q + 2, q)`. In this file `q = m + 1`.
-/

namespace OneFactor

open Lean.Grind List

variable {F : Type} [CommRing F] {m n a b c : Nat} {e X Y Z : Nat → F}

/-- The determinant of the points number `a`, `b` and `c`, where point `i` is `(X i, Y i, Z i)`. -/
def det (X Y Z : Nat → F) (a b c : Nat) : F :=
  (Y b * Z c - Z b * Y c) * X a + (Z b * X c - X b * Z c) * Y a + (X b * Y c - Y b * X c) * Z a

theorem det_swap_left (h : det X Y Z a b c ≠ 0) : det X Y Z b a c ≠ 0 := by
  unfold det at h ⊢
  grind

theorem det_swap_right (h : det X Y Z a b c ≠ 0) : det X Y Z a c b ≠ 0 := by
  unfold det at h ⊢
  grind

/-- `m + 3` points, no three on a line, of which the last three are the unit vectors. -/
structure IsHyperoval (m : Nat) (X Y Z : Nat → F) : Prop where
  first : X m = 1 ∧ Y m = 0 ∧ Z m = 0
  second : X (m + 1) = 0 ∧ Y (m + 1) = 1 ∧ Z (m + 1) = 0
  third : X (m + 2) = 0 ∧ Y (m + 2) = 0 ∧ Z (m + 2) = 1
  det_ne_zero_of_lt : ∀ {a b c}, a < b → b < c → c < m + 3 → det X Y Z a b c ≠ 0

theorem IsHyperoval.det_ne_zero (h : IsHyperoval m X Y Z) (ha : a < m + 3) (hb : b < m + 3)
    (hc : c < m + 3) (hab : a ≠ b) (hac : a ≠ c) (hbc : b ≠ c) : det X Y Z a b c ≠ 0 := by
  have hsorted {a b} (hab : a < b) (hb : b < m + 3) (hac : a ≠ c) (hbc : b ≠ c) :
      det X Y Z a b c ≠ 0 := by
    obtain hbc | hcb := Nat.lt_or_gt_of_ne hbc
    · exact h.det_ne_zero_of_lt hab hbc hc
    obtain hac | hca := Nat.lt_or_gt_of_ne hac
    · exact det_swap_right (h.det_ne_zero_of_lt hac hcb hb)
    · exact det_swap_right (det_swap_left (h.det_ne_zero_of_lt hca hab hb))
  obtain hab | hba := Nat.lt_or_gt_of_ne hab
  · exact hsorted hab hb hac hbc
  · exact det_swap_left (hsorted hba ha hbc hac)

/-- The points `(1, y, y * y)`, with `(0, 1, 0)` and `(0, 0, 1)`. Point `m` is that for `y = 0`. -/
theorem IsGaloisField.isHyperoval (hF : IsGaloisField (m + 1) e) (heven : 2 ∣ m + 1) :
    IsHyperoval m (fun i => if i ≤ m then 1 else 0)
      (fun i => if i ≤ m then e i - e m else if i = m + 1 then 1 else 0)
      (fun i => if i ≤ m then (e i - e m) * (e i - e m) else if i = m + 1 then 0 else 1) := by
  have hsecond : ¬ m + 1 ≤ m := by omega
  have hthird : ¬ m + 2 ≤ m := by omega
  refine ⟨by simp [AddCommGroup.sub_self, Semiring.mul_zero], by simp [hsecond], by simp [hthird],
    fun {a b c} hab hbc hc hdet => ?_⟩
  have hne {i j} (hij : i < j) (hj : j ≤ m) : e j - e i ≠ 0 :=
    hF.sub_ne_zero (by omega) (by omega) (by omega)
  have ha : a ≤ m := by omega
  obtain ⟨hb, hc⟩ | ⟨hb, rfl⟩ | ⟨hb, rfl⟩ | ⟨rfl, rfl⟩ :
    b ≤ m ∧ c ≤ m ∨ b ≤ m ∧ c = m + 1 ∨ b ≤ m ∧ c = m + 2 ∨ b = m + 1 ∧ c = m + 2 := by omega
  · -- Three points of the conic have Vandermonde's determinant.
    refine hF.mul_ne_zero (hF.mul_ne_zero (hne hab hb) (hne hbc hc))
      (hne (Nat.lt_trans hab hbc) hc) (.trans ?_ hdet)
    simp only [det, ha, hb, hc, if_true]
    clear hne hdet
    grind
  · -- With the nucleus it is a difference of squares, which is a square since `2 = 0`.
    refine hF.mul_ne_zero (hne hab hb) (hne hab hb) (.trans ?_ hdet)
    have htwo := hF.two_eq_zero heven
    simp only [det, ha, hb, hsecond, if_true, if_false]
    clear hne hdet
    grind
  · refine hne hab hb (.trans ?_ hdet)
    simp only [det, ha, hb, hthird, show m + 2 ≠ m + 1 by omega, if_true, if_false]
    clear hne hdet
    grind
  · refine hF.one_ne_zero (.trans ?_ hdet)
    simp only [det, ha, hsecond, hthird, show m + 2 ≠ m + 1 by omega, if_true, if_false]
    clear hne hdet
    grind

/-! ## Strength three -/

/-- Cramer's rule, for a linear form `v` that vanishes at three points. -/
theorem det_mul_eq_zero {v : Nat → F} (h : ∀ x ∈ [a, b, c], v 0 * X x + v 1 * Y x + v 2 * Z x = 0)
    {i : Nat} (hi : i < 3) : det X Y Z a b c * v i = 0 := by
  have ha := h a (by simp)
  have hb := h b (by simp)
  have hc := h c (by simp)
  clear h
  unfold det
  obtain rfl | rfl | rfl : i = 0 ∨ i = 1 ∨ i = 2 := by omega
  all_goals grind

/-- An `OA(3, n, q)` exists for `n ≤ q + 2`. -/
theorem IsHyperoval.oa_three (h : IsHyperoval m X Y Z) (hF : IsGaloisField (m + 1) e)
    (hn : n ≤ m + 3) : OA 3 n (m + 1) := by
  refine hF.oa_of_linear (fun v x => v 0 * X x + v 1 * Y x + v 2 * Z x) (by grind)
    fun v T hT hlen hzero i hi => ?_
  match T, hlen with
  | [a, b, c], _ =>
    have hbound := fun x hx => (hzero x hx).1
    refine (hF.eq_zero_or_eq_zero (det_mul_eq_zero (fun x hx => (hzero x hx).2) hi)).resolve_left ?_
    simp at hT hbound
    apply h.det_ne_zero <;> omega

/-! ## The dual code -/

/-- `f 0 + ... + f (n - 1)`. -/
def sumBelow (f : Nat → F) : (n : Nat) → F
  | 0 => 0
  | n + 1 => sumBelow f n + f n

theorem sumBelow_congr {f f' : Nat → F} (h : ∀ j < n, f j = f' j) :
    sumBelow f n = sumBelow f' n := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [Nat.forall_lt_succ_right] at h
    rw [sumBelow, sumBelow, ih h.1, h.2]

theorem sumBelow_eq_single {f : Nat → F} {i : Nat} (h : ∀ j < n, j ≠ i → f j = 0) :
    sumBelow f n = if i < n then f i else 0 := by
  induction n with
  | zero => rfl
  | succ n ih =>
    obtain ⟨hrest, hlast⟩ := Nat.forall_lt_succ_right.1 h
    rw [sumBelow, ih hrest]
    clear h hrest ih
    grind

/-- The inner product of the first `n` terms. -/
def dot (n : Nat) (v W : Nat → F) : F := sumBelow (fun j => v j * W j) n

theorem dot_sub_left (v w W : Nat → F) :
    dot n (fun j => v j - w j) W = dot n v W - dot n w W := by
  unfold dot
  induction n <;> simp only [sumBelow] <;> grind

theorem dot_linear_right (v : Nat → F) (x y z : F) :
    dot n v (fun j => x * X j + y * Y j + z * Z j) =
      x * dot n v X + y * dot n v Y + z * dot n v Z := by
  unfold dot
  induction n <;> simp only [sumBelow] <;> grind

/-- A message of length `m`, followed by three check symbols. -/
def withChecks (m : Nat) (X Y Z v : Nat → F) (x : Nat) : F :=
  if x < m then v x else -dot m v (if x = m then X else if x = m + 1 then Y else Z)

theorem withChecks_sub (v w : Nat → F) (x : Nat) : withChecks m X Y Z (fun j => v j - w j) x =
    withChecks m X Y Z v x - withChecks m X Y Z w x := by
  simp only [withChecks, dot_sub_left]
  generalize dot m v _ = s, dot m w _ = t
  grind

/-- A codeword is orthogonal to every linear form in the points. -/
theorem IsHyperoval.dot_withChecks (h : IsHyperoval m X Y Z) (v : Nat → F) (x y z : F) :
    dot (m + 3) (withChecks m X Y Z v) (fun j => x * X j + y * Y j + z * Z j) = 0 := by
  have hmessage : sumBelow (fun j => withChecks m X Y Z v j * (x * X j + y * Y j + z * Z j)) m =
      x * dot m v X + y * dot m v Y + z * dot m v Z :=
    (sumBelow_congr fun j hj => by rw [withChecks, if_pos hj]).trans (dot_linear_right v x y z)
  rw [dot, sumBelow, sumBelow, sumBelow, hmessage]
  simp [h.first, h.second, h.third, withChecks, show ¬ m + 1 < m by omega,
    show ¬ m + 2 < m by omega]
  clear hmessage
  grind

/-- A list of all but two of the numbers below `n`. -/
theorem exists_two_missing {T : List Nat} (hT : T.Nodup) (hbound : ∀ x ∈ T, x < n)
    (hlen : T.length + 2 = n) : ∃ b c, b ≠ c ∧ ∀ j, j = b ∨ j = c ↔ j < n ∧ j ∉ T := by
  have hpresent : ((List.range n).filter (· ∈ T)).length = T.length :=
    length_eq_of_bijOn id (nodup_filter _ nodup_range) hT (by simp) (by simp) (by simp; grind)
  have hsplit := length_eq_countP_add_countP (· ∈ T) (l := List.range n)
  simp only [countP_eq_length_filter, hpresent, length_range, decide_eq_true_eq] at hsplit
  have hnodup := nodup_filter (fun a => decide (a ∉ T)) (nodup_range (n := n))
  have hmem := @mem_filter _ (fun a => decide (a ∉ T)) (List.range n)
  clear hpresent
  generalize filter _ (List.range n) = l at hsplit hnodup hmem
  match l, (by omega : l.length = 2) with
  | [b, c], _ => exact ⟨b, c, by simpa using hnodup, fun j => by simpa using @hmem j⟩

/-- A codeword that is zero outside three positions is zero at the first of them too: test it
against the line through the other two points. -/
theorem IsHyperoval.withChecks_mul_det (h : IsHyperoval m X Y Z) {v : Nat → F} (ha : a < m + 3)
    (hzero : ∀ j < m + 3, j ≠ a → j = b ∨ j = c ∨ withChecks m X Y Z v j = 0) :
    withChecks m X Y Z v a * det X Y Z a b c = 0 := by
  have hsum : sumBelow (fun j => withChecks m X Y Z v j * det X Y Z j b c) (m + 3) = 0 :=
    h.dot_withChecks ..
  rwa [sumBelow_eq_single (i := a), if_pos ha] at hsum
  intro j hj hne
  have hcases := hzero j hj hne
  clear hzero hsum
  obtain rfl | rfl | hj := hcases <;> unfold det <;> grind

/-- An `OA(q - 1, n, q)` exists for `n ≤ q + 2`. -/
theorem IsHyperoval.oa_dual (h : IsHyperoval m X Y Z) (hF : IsGaloisField (m + 1) e)
    (hn : n ≤ m + 3) : OA m n (m + 1) := by
  refine hF.oa_of_linear (withChecks m X Y Z) withChecks_sub fun v T hT hlen hzero i hi => ?_
  rw [← show withChecks m X Y Z v i = v i from if_pos hi]
  by_cases hiT : i ∈ T
  · exact (hzero i hiT).2
  obtain ⟨b, c, hbc, hrest⟩ := exists_two_missing (n := m + 3) (nodup_cons.2 ⟨hiT, hT⟩)
    (forall_mem_cons.2 ⟨by omega, fun x hx => Nat.lt_of_lt_of_le (hzero x hx).1 hn⟩)
    (by simp [hlen])
  simp only [mem_cons, _root_.not_or] at hrest
  obtain ⟨hb, hbi, -⟩ := (hrest b).1 (.inl rfl)
  obtain ⟨hc, hci, -⟩ := (hrest c).1 (.inr rfl)
  refine (hF.eq_zero_or_eq_zero (h.withChecks_mul_det (by omega) fun j hj hne => ?_)).resolve_right
    (h.det_ne_zero (by omega) hb hc (.symm hbi) (.symm hci) hbc)
  by_cases hjT : j ∈ T
  · exact .inr (.inr (hzero j hjT).2)
  · exact ((hrest j).2 ⟨hj, hne, hjT⟩).imp_right .inl

end OneFactor
