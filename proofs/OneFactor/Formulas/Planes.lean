import OneFactor.Arrays.ReedSolomon
import OneFactor.Formulas.Language

/-! # The orthogonal arrays of Theorem 4.2, as tables -/

namespace OneFactor.Formulas

open List

private theorem plane_of_array {q : Nat} (h : OA 2 (q + 1) q) : ∃ m, IsPlane q m := by
  obtain ⟨rows, hrows, hcount⟩ := h
  have one {x y a b : Nat} (hx : x ≤ q) (hy : y ≤ q) (ne : x ≠ y) (ha : a < q) (hb : b < q) :
      ∃ r, ∀ r', r' ∈ rows ∧ r'.getD x 0 = a ∧ r'.getD y 0 = b ↔ r' = r := by
    have := hcount [x, y] [a, b] rfl (by simpa) (by simp; omega) rfl (by simp; omega)
    obtain ⟨r, hr⟩ := length_eq_one_iff.1 (countP_eq_length_filter ▸ this)
    exact ⟨r, fun r' => by rw [← mem_singleton (a := r'), ← hr]; simp⟩
  have symbol {r} {x : Nat} (hr : r ∈ rows) (hx : x ≤ q) : r.getD x 0 < q := by
    rw [getD_eq_getElem?_getD, getElem?_eq_getElem (by have := (hrows r hr).1; omega)]
    exact (hrows r hr).2 _ (getElem_mem _)
  have unique {r r'} (x y : Nat) (hr : r ∈ rows) (hr' : r' ∈ rows) (hx : x ≤ q) (hy : y ≤ q) (ne : x ≠ y)
      (ex : r'.getD x 0 = r.getD x 0) (ey : r'.getD y 0 = r.getD y 0) : r' = r :=
    let ⟨_, h⟩ := one hx hy ne (symbol hr hx) (symbol hr hy)
    ((h r').1 ⟨hr', ex, ey⟩).trans ((h r).1 ⟨hr, rfl, rfl⟩).symm
  have find (i s : Int) : ∃ r : List Nat, In i q → In s q →
      r ∈ rows ∧ r.getD 0 0 = (i - 1).toNat ∧ r.getD 1 0 = (s - 1).toNat := by
    by_cases h : In i q ∧ In s q
    · obtain ⟨r, hr⟩ := @one 0 1 (i - 1).toNat (s - 1).toNat (by omega) (by omega) (by omega) (by omega) (by omega)
      exact ⟨r, fun _ _ => (hr r).2 rfl⟩
    · exact ⟨[], fun hi hs => (h ⟨hi, hs⟩).elim⟩
  simp only [Classical.skolem] at find
  obtain ⟨row, hrow⟩ := find
  refine ⟨fun i s x => (row i s).getD x.toNat 0 + 1, fun i s x hi hs hx => ?_,
    fun i s t x hi hs ht hx e => ?_, fun i s j t x y hi hs hj ht hx hy ne ex ey => ?_⟩ <;>
    obtain ⟨mem, _, _⟩ := hrow i s hi hs
  · have := symbol (x := x.toNat) mem (by omega)
    omega
  · obtain ⟨mem', _, h⟩ := hrow i t hi ht
    rw [unique 0 x.toNat mem mem' (by omega) (by omega) (by omega) (by omega) (by omega)] at h
    omega
  · obtain ⟨mem', h⟩ := hrow j t hj ht
    rw [unique x.toNat y.toNat mem mem' (by omega) (by omega) (by omega) (by omega) (by omega)] at h
    omega

theorem exists_plane (q : Int) (hq : IsPrimePower q.toNat) : ∃ m, IsPlane q m := by
  have := hq.two_le
  obtain ⟨F, _, e, hF⟩ := hq.exists_isGaloisField
  rw [show q = q.toNat by omega]
  exact plane_of_array (hF.oa_of_le_succ (Nat.le_refl _))

/-- The kernel can test this condition for a given number. -/
theorem isPrimePower_of {q : Nat} (p k : Nat)
    (h : 2 ≤ p ∧ 1 ≤ k ∧ q = p ^ k ∧ ∀ m ∈ range p, m ∣ p → m = 1) : IsPrimePower q := by
  refine ⟨p, k, h.1, fun m hm => ?_, h.2.1, h.2.2.1⟩
  have := Nat.le_of_dvd (by omega) hm
  by_cases e : m = p
  · exact .inr e
  · exact .inl (h.2.2.2 m (mem_range.2 (by omega)) hm)

end OneFactor.Formulas
