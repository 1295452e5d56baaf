import OneFactor.Decompositions.Odd
import OneFactor.Decompositions.Regular

/-!
# Optimal decompositions for distance three

The partitions that have been built show that the upper bounds on `A_q(n, 3, 2)` are met. That fixes
the size and the number of the classes in any optimal decomposition.
-/

namespace OneFactor

open List

variable {n g : Nat} {P : List (List Word)}

theorem IsOF.isDecomposition (h : IsOF n g P) : IsDecomposition n g 3 P :=
  ⟨h.1, fun C hC => (h.2 C hC).2.isOptimal (by have hlen := h.length_mul_two hC; omega)⟩

theorem IsOF.length_of_mem (h : IsOF n g P) : ∀ C ∈ P, C.length = g * n / 2 := by
  intro C hC
  rw [← h.length_mul_two hC, Nat.mul_div_cancel _ Nat.two_pos]

/-- An OF has `g(n - 1)` one-factors. -/
theorem IsOF.length_eq (h : IsOF n g P) (hn : 2 ≤ n) (hg : 1 ≤ g) : P.length = g * (n - 1) := by
  have hhalf := Nat.div_mul_cancel (OF.lt_and_two_dvd ⟨P, h⟩ hn hg).2
  refine Nat.eq_of_mul_eq_mul_right (Nat.mul_pos hg (Nat.lt_of_succ_lt hn)) ?_
  calc P.length * (g * n)
    _ = (P.map length).sum * 2 := by rw [sum_map_eq h.length_of_mem, Nat.mul_assoc, hhalf]
    _ = choose n 2 * 2 * (g * g) := by rw [h.1.sum_length, Nat.mul_right_comm]
    _ = g * (n - 1) * (g * n) := by rw [choose_two_mul_two]; ac_rfl

/-- The value of `A_q(n, 3, 2)` for `n > g`. -/
theorem maxSize_three_of_lt (hg : 1 ≤ g) (hlt : g < n) : MaxSize n g 3 2 (g * n / 2) := by
  by_cases heven : 2 ∣ g * n
  · obtain ⟨P, h⟩ := OF.of_lt_of_two_dvd hlt (two_dvd_mul.1 heven)
    obtain ⟨C, hC⟩ := h.1.exists_mem (by omega) hg
    exact ⟨C, h.isDecomposition.2 C hC, h.length_of_mem C hC⟩
  · obtain ⟨-, P, -, -, hlen, h⟩ := exists_partition_of_odd hlt heven
    obtain ⟨C, hC⟩ := exists_mem_of_length_pos (hlen ▸ Nat.mul_pos hg (by omega))
    exact ⟨C, h C hC⟩

/-- The value of `A_q(n, 3, 2)` for `n ≤ g`. -/
theorem maxSize_three_of_le (hn : 2 ≤ n) (hle : n ≤ g) : MaxSize n g 3 2 (choose n 2) :=
  let ⟨_, hP, h⟩ := exists_partition_of_le hle
  let ⟨C, hC⟩ := hP.exists_mem hn (by omega)
  ⟨C, h C hC⟩

namespace IsDecomposition

theorem length_of_mem {d m : Nat} (h : IsDecomposition n g d P) (hmax : MaxSize n g d 2 m) :
    ∀ C ∈ P, C.length = m :=
  fun C hC => (h.2 C hC).length_eq hmax

/-- For `n ≤ g` there are `g * g` classes. -/
theorem length_eq_of_le (h : IsDecomposition n g 3 P) (hn : 2 ≤ n) (hle : n ≤ g) :
    P.length = g * g := by
  have hpos : 0 < choose n 2 * 2 := choose_two_mul_two n ▸ Nat.mul_pos (by omega) (by omega)
  refine Nat.eq_of_mul_eq_mul_right (m := choose n 2) (by omega) ?_
  rw [← sum_map_eq (h.length_of_mem (maxSize_three_of_le hn hle)), h.1.sum_length, Nat.mul_comm]

/-- For `n > g` and even `gn` the classes are one-factors. -/
theorem isOF (h : IsDecomposition n g 3 P) (hg : 1 ≤ g) (hlt : g < n) (heven : 2 ∣ g * n) :
    IsOF n g P := by
  refine ⟨h.1, fun C hC => ⟨(h.2 C hC).1.isOneFactor_iff_length.2 ?_, (h.2 C hC).1⟩⟩
  rw [h.length_of_mem (maxSize_three_of_lt hg hlt) C hC, Nat.div_mul_cancel heven]

end IsDecomposition

/-- For `n > g` and odd `gn` there is no optimal decomposition. -/
theorem not_isDecomposition_of_odd (hg : 2 ≤ g) (hlt : g < n) (hodd : ¬ 2 ∣ g * n) :
    ¬ IsDecomposition n g 3 P := fun h =>
  h.1.not_forall_length_eq (by omega) hg hodd (h.length_of_mem (maxSize_three_of_lt (by omega) hlt))

end OneFactor
