import OneFactor.Algebra.GaloisField
import OneFactor.Counting.Pigeonhole
import OneFactor.Counting.Products

/-!
# Orthogonal arrays from linear codes

Encode the `q ^ t` messages of length `t` as rows. If any `t` columns determine the message, then by
counting they show each tuple of symbols exactly once. For a linear code it is enough that only the
zero message vanishes on `t` columns.
-/

namespace OneFactor

open List

open Lean.Grind (CommRing AddCommGroup)

variable {F : Type} [CommRing F] {t n q : Nat} {e : Nat → F}

/-- `f m x` is the symbol of the message `m` in column `x`. -/
theorem OA.of_injective (f : List Nat → Nat → Nat) (hlt : ∀ m x, f m x < q)
    (hinj : ∀ T : List Nat, T.Nodup → T.length = t → (∀ x ∈ T, x < n) →
      ∀ m ∈ tuples q t, ∀ m' ∈ tuples q t, T.map (f m) = T.map (f m') → m = m') : OA t n q := by
  refine ⟨(tuples q t).map fun m => (range n).map (f m),
    forall_mem_map.2 fun m _ => ⟨by simp, forall_mem_map.2 fun x _ => hlt m x⟩,
    fun T symbols hlen hT hbound hlen' hsymbols => ?_⟩
  specialize hinj T hT hlen hbound
  have hcolumns m : T.map (((range n).map (f m)).getD · 0) = T.map (f m) :=
    map_congr_left fun x hx => by simp [hbound x hx]
  have hsurj := exists_rel_of_length_le (fun m s => T.map (f m) = s) (m := tuples q t) nodup_tuples
    (fun m _ => ⟨_, mem_tuples.2 ⟨by simp [hlen], forall_mem_map.2 fun x _ => hlt m x⟩, rfl⟩)
    (fun m hm m' hm' _ _ h h' => hinj m hm m' hm' (h.trans h'.symm)) (Nat.le_refl _)
  simp only [countP_map, Function.comp_def, hcolumns]
  apply countP_eq_one nodup_tuples <;> simp only [decide_eq_true_eq]
  · exact hsurj symbols (mem_tuples.2 ⟨hlen', hsymbols⟩)
  · exact fun m hm m' hm' h h' => hinj m hm m' hm' (h.trans h'.symm)

/-- `encode c x` is the symbol of the message `c 0, ..., c (t - 1)` in column `x`. -/
theorem IsGaloisField.oa_of_linear (hF : IsGaloisField q e) (encode : (Nat → F) → Nat → F)
    (hsub : ∀ c d x, encode (fun i => c i - d i) x = encode c x - encode d x)
    (hker : ∀ c (T : List Nat), T.Nodup → T.length = t → (∀ x ∈ T, x < n ∧ encode c x = 0) →
      ∀ i < t, c i = 0) : OA t n q := by
  obtain ⟨number, hnumber⟩ := Classical.axiomOfChoice hF.surj
  refine .of_injective (fun m x => number (encode (fun i => e (m.getD i 0)) x))
    (fun _ _ => (hnumber _).1) fun T hT hlen hbound m hm m' hm' heq => ?_
  rw [mem_tuples] at hm hm'
  have hzero : ∀ i < t, e (m.getD i 0) - e (m'.getD i 0) = 0 := by
    refine hker _ T hT hlen fun x hx => ⟨hbound x hx, ?_⟩
    have hsame := congrArg e (map_inj_left.1 heq x hx)
    rw [(hnumber _).2, (hnumber _).2] at hsame
    rw [hsub, hsame, AddCommGroup.sub_self]
  refine ext_getElem (by omega) fun i hi hi' =>
    hF.inj _ (hm.2 _ (getElem_mem hi)) _ (hm'.2 _ (getElem_mem hi')) ?_
  simpa [hi, hi', AddCommGroup.sub_eq_zero_iff] using hzero i (by omega)

theorem IsGaloisField.mul_ne_zero (hF : IsGaloisField q e) {a b : F} (ha : a ≠ 0) (hb : b ≠ 0) :
    a * b ≠ 0 :=
  fun h => (hF.eq_zero_or_eq_zero h).elim ha hb

theorem IsGaloisField.sub_ne_zero (hF : IsGaloisField q e) {i j : Nat} (hi : i < q) (hj : j < q)
    (hne : i ≠ j) : e i - e j ≠ 0 :=
  fun h => hne (hF.inj i hi j hj (AddCommGroup.sub_eq_zero_iff.1 h))

end OneFactor
