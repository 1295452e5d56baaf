import OneFactor.Decompositions.Odd
import OneFactor.Decompositions.Regular

/-! # Beyond the paper: the existence theorem, and the case of odd `gn` -/

namespace OneFactor

/-- Theorem 4.11 holds with no exceptions. -/
theorem existence (n g : Nat) : 2 ≤ n → 2 ≤ g → (OF n g ↔ g < n ∧ 2 ∣ g * n) :=
  fun hn hg => ⟨fun h => h.lt_and_two_dvd hn (by omega),
    fun ⟨hlt, heven⟩ => .of_lt_of_two_dvd hlt (two_dvd_mul.1 heven)⟩

/-- For n > g and odd gn: g(n-1) optimal codes and one more, and no partition has fewer codes. -/
theorem best_possible (n g : Nat) : 2 ≤ g → g < n → ¬ 2 ∣ g * n →
    (∃ short P, IsPartition n g (short :: P) ∧ IsCode n g 3 2 short ∧
      P.length = g * (n - 1) ∧ ∀ C ∈ P, IsOptimal n g 3 2 C) ∧
    ∀ P, IsPartition n g P → (∀ C ∈ P, IsCode n g 3 2 C) → g * (n - 1) < P.length := by
  refine fun _ hlt hodd => ⟨?_, fun P hP => hP.lt_length_of_odd (by omega) hodd⟩
  obtain ⟨short, P, hP, hshort, hlen, h⟩ := exists_partition_of_odd hlt hodd
  exact ⟨short, P, hP, hshort, hlen, fun C hC => (h C hC).1⟩

end OneFactor
