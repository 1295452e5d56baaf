import OneFactor.Algebra.Frobenius
import OneFactor.Algebra.Splitting

/-!
# Finite fields

There is a field of each prime power order `q`. Split `X ^ q - X` over a ring in which `p = 0`. Sums
and products of its roots are roots, so in some quotient the `q` listed roots are closed under them.
The derivative is `-1`, so they differ by units: they are a field.
-/

namespace OneFactor

open Lean.Grind Monic

attribute [local instance] Semiring.natCast

variable {R S : Type} [CommRing R] [CommRing S] {p k m q : Nat} {K : List R}

/-! ## The polynomial `X ^ q - X` -/

/-- The polynomial `X ^ (m + 2) - X`. -/
def fermat (R : Type) [CommRing R] (m : Nat) : List R := 0 :: (0 - 1) :: .replicate m 0

theorem map_fermat {φ : R → S} (h : IsHom φ) (m : Nat) : (fermat R m).map φ = fermat S m := by
  simp [fermat, h.map_zero, h.map_sub, h.map_one]

theorem eval_replicate (m : Nat) (x : R) : eval (.replicate m 0) x = x ^ m := by
  induction m <;> simp only [List.replicate, eval, Semiring.pow_zero, Semiring.pow_succ] <;> grind

theorem mul_deriv_replicate (m : Nat) (x : R) : x * deriv (.replicate m 0) x = (m : R) * x ^ m := by
  induction m <;>
    simp only [List.replicate, deriv, eval_replicate, Semiring.pow_succ, Semiring.natCast_succ,
      Semiring.natCast_zero] <;> grind

theorem eval_fermat_eq_zero {x : R} : eval (fermat R m) x = 0 ↔ x ^ (m + 2) = x := by
  simp only [fermat, eval, eval_replicate, Semiring.pow_succ]
  generalize x ^ m = y
  grind

theorem isUnit_deriv_fermat (hchar : ((m + 2 : Nat) : R) = 0) (x : R) :
    IsUnit (deriv (fermat R m) x) := by
  refine ⟨-1, ?_⟩
  simp only [fermat, eval, deriv, eval_replicate, mul_deriv_replicate]
  simp only [Semiring.natCast_succ] at hchar
  generalize x ^ m = y, (m : R) = c at hchar
  grind

/-- The roots of `X ^ q - X` are closed under sums, products and negatives. -/
theorem pow_eq_self_of_pow_eq_self (hp : IsPrime p) (hchar : (p : R) = 0) (hq : m + 2 = p ^ k)
    {a b : R} (ha : a ^ (m + 2) = a) (hb : b ^ (m + 2) = b) :
    ∀ x ∈ [a + b, a * b, 0 - a], x ^ (m + 2) = x := by
  have hadd := hq ▸ add_pow_prime_pow hp hchar k
  simp only [List.forall_mem_cons]
  refine ⟨by rw [hadd, ha, hb], by rw [CommSemiring.mul_pow, ha, hb], ?_, by simp⟩
  have hneg := hadd (0 - a) a
  rw [AddCommGroup.sub_add_cancel, Semiring.pow_succ 0, Semiring.mul_zero, ha] at hneg
  exact (AddCommGroup.sub_eq_iff.2 hneg).symm

/-! ## A subfield of a ring -/

/-- `K` lists a subring whose members differ by units. -/
structure IsSubfield (K : List R) : Prop where
  one_ne_zero : (1 : R) ≠ 0
  pairwise : K.Pairwise fun a b => IsUnit (b - a)
  zero_mem : 0 ∈ K
  one_mem : 1 ∈ K
  closed : ∀ a ∈ K, ∀ b ∈ K, a + b ∈ K ∧ a * b ∈ K ∧ 0 - a ∈ K

/-- There is a nonzero ring in which `p = 0` and `X ^ (m + 2) - X` splits. -/
theorem exists_splits_fermat (hp : 2 ≤ p) (m : Nat) : ∃ (R : Type) (_ : CommRing R) (K : List R),
    (1 : R) ≠ 0 ∧ (p : R) = 0 ∧ Splits (fermat R m) K := by
  have hunit : ¬ IsUnit (p : Int) := fun ⟨b, hb⟩ => by
    have hone := Int.eq_one_of_mul_eq_one_right (by omega) hb
    omega
  have hchar := ((Residue.isHom_mk (p : Int)).map_natCast p).symm.trans (Residue.mk_self _)
  obtain ⟨R, _, φ, K, hφ, hR, hsplits⟩ := exists_splits (Residue.one_ne_zero hunit) (fermat _ m)
  exact ⟨R, _, K, hR, hφ.natCast_eq_zero hchar, map_fermat hφ m ▸ hsplits⟩

/-- Some ring in which `p = 0` has a subfield of order `p ^ (k + 1)`. -/
theorem exists_isSubfield (hp : IsPrime p) (hq : m + 2 = p ^ (k + 1)) :
    ∃ (S : Type) (_ : CommRing S) (K : List S), (p : S) = 0 ∧ K.length = m + 2 ∧ IsSubfield K := by
  obtain ⟨R, _, K, hR, hchar, hsplits⟩ := exists_splits_fermat hp.1 m
  have hroot a ha := eval_fermat_eq_zero.1 (hsplits.eval_eq_zero a ha)
  obtain ⟨S, _, ψ, hψ, hS, hmem⟩ := hsplits.exists_hom_mem hR
    (0 :: 1 :: K.flatMap fun a => K.flatMap fun b => [a + b, a * b, 0 - a]) <| by
      rw [List.forall_mem_cons, List.forall_mem_cons]
      simp only [List.forall_mem_flatMap, eval_fermat_eq_zero]
      exact ⟨by rw [Semiring.pow_succ, Semiring.mul_zero], Semiring.one_pow _,
        fun a ha b hb => pow_eq_self_of_pow_eq_self hp hchar hq (hroot a ha) (hroot b hb)⟩
  simp only [List.forall_mem_cons, List.forall_mem_flatMap, hψ.map_zero, hψ.map_one, hψ.map_add,
    hψ.map_mul, hψ.map_sub] at hmem
  have hchar := hψ.natCast_eq_zero hchar
  refine ⟨S, _, K.map ψ, hchar, by simp [hsplits.length_eq, fermat], hS, ?_, hmem.1, hmem.2.1, ?_⟩
  · refine (map_fermat hψ m ▸ hsplits.map hψ).pairwise_isUnit fun x _ => isUnit_deriv_fermat ?_ x
    rw [hq, Nat.pow_succ, Semiring.natCast_mul, hchar, Semiring.mul_zero]
  · simp only [List.forall_mem_map]
    exact fun a ha b hb => (hmem.2.2 a ha b hb).imp_right (.imp_right (·.1))

/-! ## The field -/

/-- `F` is a field of order `q`, and `e` numbers its elements. -/
structure IsGaloisField (q : Nat) {F : Type} [CommRing F] (e : Nat → F) : Prop where
  eq_zero_or_eq_zero : ∀ {a b : F}, a * b = 0 → a = 0 ∨ b = 0
  one_ne_zero : (1 : F) ≠ 0
  inj : ∀ i < q, ∀ j < q, e i = e j → i = j
  surj : ∀ a, ∃ i < q, e i = a
  two_eq_zero : 2 ∣ q → (1 + 1 : F) = 0

namespace IsSubfield

theorem isUnit_sub (h : IsSubfield K) {i j : Nat} (hi : i < K.length) (hj : j < K.length)
    (hne : i ≠ j) : IsUnit (K[i] - K[j]) := by
  have hunit := List.pairwise_iff_getElem.1 h.pairwise
  obtain hlt | hlt := Nat.lt_or_gt_of_ne hne
  · exact (hunit i j hi hj hlt).sub_comm
  · exact hunit j i hj hi hlt

theorem isUnit (h : IsSubfield K) {a : R} (ha : a ∈ K) (hne : a ≠ 0) : IsUnit a := by
  obtain ⟨i, hi, rfl⟩ := List.getElem_of_mem ha
  obtain ⟨j, hj, hzero⟩ := List.getElem_of_mem h.zero_mem
  have hunit := h.isUnit_sub hi hj (by rintro rfl; exact hne hzero)
  rwa [hzero, (by grind : ∀ x : R, x - 0 = x)] at hunit

theorem ringLaws (h : IsSubfield K) : RingLaws (α := {x // x ∈ K})
    (fun a b => ⟨_, (h.closed _ a.2 _ b.2).1⟩) (fun a b => ⟨_, (h.closed _ a.2 _ b.2).2.1⟩)
    (fun a => ⟨_, (h.closed _ a.2 _ a.2).2.2⟩) ⟨0, h.zero_mem⟩ ⟨1, h.one_mem⟩ := by
  constructor <;> intros <;> apply Subtype.ext <;> dsimp only <;> grind

/-- A subfield is a field in its own right. -/
theorem exists_isGaloisField (h : IsSubfield K) (htwo : 2 ∣ K.length → (1 + 1 : R) = 0) :
    ∃ (F : Type) (_ : CommRing F) (e : Nat → F), IsGaloisField K.length e := by
  letI := h.ringLaws.toCommRing
  refine ⟨{x // x ∈ K}, h.ringLaws.toCommRing,
    fun i => if hi : i < K.length then ⟨K[i], List.getElem_mem hi⟩ else ⟨0, h.zero_mem⟩,
    fun {a b} hab => ?_, fun heq => h.one_ne_zero (congrArg Subtype.val heq),
    fun i hi j hj heq => ?_, fun a => ?_, fun heven => Subtype.ext (htwo heven)⟩
  · refine Classical.or_iff_not_imp_left.2 fun ha => Subtype.ext ?_
    exact (h.isUnit a.2 fun hzero => ha (Subtype.ext hzero)).eq_zero_of_mul_eq_zero
      (congrArg Subtype.val hab)
  · simp only [hi, hj, dite_true, Subtype.mk.injEq] at heq
    exact Classical.byContradiction fun hne =>
      (h.isUnit_sub hi hj hne).ne_zero h.one_ne_zero (AddCommGroup.sub_eq_zero_iff.2 heq)
  · obtain ⟨i, hi, heq⟩ := List.getElem_of_mem a.2
    exact ⟨i, hi, by simp [hi, heq]⟩

end IsSubfield

theorem IsPrime.eq_two_of_dvd_pow (hp : IsPrime p) (h : 2 ∣ p ^ k) : 2 = p := by
  refine (hp.2 2 ?_).resolve_left (by omega)
  rw [Nat.dvd_iff_mod_eq_zero, Nat.pow_mod] at h
  obtain hmod | hmod := Nat.mod_two_eq_zero_or_one p
  · omega
  · simp [hmod] at h

/-- There is a field of each prime power order. -/
theorem IsPrimePower.exists_isGaloisField (h : IsPrimePower q) :
    ∃ (F : Type) (_ : CommRing F) (e : Nat → F), IsGaloisField q e := by
  obtain ⟨m, rfl⟩ := Nat.exists_eq_add_of_le' h.two_le
  obtain ⟨p, k, htwo, hdvd, hk, hq⟩ := h
  obtain ⟨k, rfl⟩ := Nat.exists_eq_add_of_le' hk
  have hp : IsPrime p := ⟨htwo, hdvd⟩
  obtain ⟨S, _, K, hchar, hlen, hK⟩ := exists_isSubfield hp hq
  refine hlen ▸ hK.exists_isGaloisField fun heven => ?_
  obtain rfl := hp.eq_two_of_dvd_pow (hq ▸ hlen ▸ heven)
  rwa [Semiring.natCast_succ, Semiring.natCast_one] at hchar

end OneFactor
