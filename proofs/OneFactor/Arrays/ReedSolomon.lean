import OneFactor.Arrays.Linear

/-!
# Reed-Solomon codes

A polynomial of degree below `t` that has `t` roots is zero. Its values at the `q` points of the
field, with its leading coefficient as the value at infinity, give an `OA(t, q + 1, q)`.
-/

namespace OneFactor

open Lean.Grind List

variable {F : Type} [CommRing F] {t n q : Nat} {e c : Nat → F}

/-- The value at `x` of the polynomial with `t` coefficients `c`, the leading one first. -/
def horner (c : Nat → F) (x : F) : (t : Nat) → F
  | 0 => 0
  | t + 1 => horner c x t * x + c t

theorem horner_sub (c d : Nat → F) (x : F) (t : Nat) :
    horner (fun i => c i - d i) x t = horner c x t - horner d x t := by
  induction t <;> simp only [horner] <;> grind

/-- The steps of Horner's rule at `r` are the coefficients of the quotient by `X - r`. -/
theorem horner_sub_horner (c : Nat → F) (x r : F) (t : Nat) :
    horner c x (t + 1) - horner c r (t + 1) =
      (x - r) * horner (fun i => horner c r (i + 1)) x t := by
  induction t <;> simp only [horner] at * <;> grind

theorem horner_succ_of_eq_zero (h : c 0 = 0) (x : F) (t : Nat) :
    horner c x (t + 1) = horner (fun i => c (i + 1)) x t := by
  induction t with
  | zero => simp only [horner, h, Semiring.zero_mul, Semiring.add_zero]
  | succ t ih => rw [horner, ih, horner]

/-- If each step of Horner's rule gives 0, so does each coefficient. -/
theorem eq_zero_of_forall_horner {r : F} (h : ∀ i < t, horner c r (i + 1) = 0) :
    ∀ i < t, c i = 0 := by
  intro i hi
  have hprevious : horner c r i = 0 := by
    cases i with
    | zero => rfl
    | succ i => exact h i (Nat.lt_of_succ_lt hi)
  have hstep := h i hi
  rwa [horner, hprevious, Semiring.zero_mul, AddCommMonoid.zero_add] at hstep

/-- A polynomial with as many roots as coefficients is zero. -/
theorem IsGaloisField.eq_zero_of_roots (hF : IsGaloisField q e) {T : List Nat} (hT : T.Nodup)
    (h : ∀ x ∈ T, x < q ∧ horner c (e x) T.length = 0) : ∀ i < T.length, c i = 0 := by
  induction T generalizing c with
  | nil => simp
  | cons r T ih =>
    rw [forall_mem_cons, length_cons] at h
    rw [nodup_cons] at hT
    obtain ⟨⟨hr, hroot⟩, hrest⟩ := h
    have hquotient : ∀ i < T.length, horner c (e r) (i + 1) = 0 := by
      refine ih hT.2 fun x hx => ⟨(hrest x hx).1, ?_⟩
      refine (hF.eq_zero_or_eq_zero ?_).resolve_left
        (hF.sub_ne_zero (hrest x hx).1 hr fun heq => hT.1 (heq ▸ hx))
      rw [← horner_sub_horner, (hrest x hx).2, hroot, AddCommGroup.sub_self]
    exact eq_zero_of_forall_horner (Nat.forall_lt_succ_right.2 ⟨hquotient, hroot⟩)

/-- The value at point number `x` of the projective line, where `q` is infinity. -/
def reedSolomon (q t : Nat) (e c : Nat → F) (x : Nat) : F :=
  if x = q then c 0 else horner c (e x) t

/-- The same holds if one of the roots is at infinity. -/
theorem IsGaloisField.eq_zero_of_reedSolomon (hF : IsGaloisField q e) {T : List Nat} (hT : T.Nodup)
    (h : ∀ x ∈ T, x ≤ q ∧ reedSolomon q T.length e c x = 0) : ∀ i < T.length, c i = 0 := by
  have hfinite x (hx : x ∈ T) (hne : x ≠ q) : x < q ∧ horner c (e x) T.length = 0 :=
    ⟨Nat.lt_of_le_of_ne (h x hx).1 hne, (if_neg hne).symm.trans (h x hx).2⟩
  by_cases hq : q ∈ T
  · -- A root at infinity lowers the degree.
    have hlead : c 0 = 0 := (if_pos rfl).symm.trans (h q hq).2
    have hlen : T.length = (T.erase q).length + 1 := (perm_cons_erase hq).length_eq
    rw [hlen] at hfinite ⊢
    refine Nat.forall_lt_succ_left.2 ⟨hlead, hF.eq_zero_of_roots (hT.erase q) fun x hx => ?_⟩
    rw [hT.mem_erase_iff] at hx
    exact horner_succ_of_eq_zero hlead .. ▸ hfinite x hx.2 hx.1
  · exact hF.eq_zero_of_roots hT fun x hx => hfinite x hx fun heq => hq (heq ▸ hx)

/-- An `OA(t, n, q)` exists for `n ≤ q + 1`. -/
theorem IsGaloisField.oa_of_le_succ (hF : IsGaloisField q e) (hn : n ≤ q + 1) : OA t n q := by
  refine hF.oa_of_linear (reedSolomon q t e) (fun c d x => ?_) ?_
  · unfold reedSolomon
    split
    · rfl
    · exact horner_sub ..
  · rintro c T hT rfl h
    exact hF.eq_zero_of_reedSolomon hT fun x hx => (h x hx).imp_left (by omega)

end OneFactor
