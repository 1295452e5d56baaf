import OneFactor.Codes.DistanceTwo
import OneFactor.Decompositions.DistanceFour
import OneFactor.Decompositions.Optimal

/-! # Section 1: the sizes of optimal codes, and the distances 2 and 4 -/

namespace OneFactor

/-- Lemma 1.1: the values of A_q(n, 2, w) and A_q(n, 2w, w). -/
theorem lemma_1_1 (n g w : Nat) : 1 ≤ g → 1 ≤ w → w ≤ n →
    MaxSize n g 2 w (choose n w * g ^ (w - 1)) ∧ MaxSize n g (2 * w) w (n / w) :=
  fun hg hw _ => ⟨maxSize_two hg hw, maxSize_two_mul hg hw⟩

/-- Lemma 1.2: the value of A_q(n, 3, 2), by cases. -/
theorem lemma_1_2 (n g : Nat) : 2 ≤ n → 1 ≤ g →
    MaxSize n g 3 2 (if g < n then g * n / 2 else choose n 2) := by
  intro hn hg
  split
  · exact maxSize_three_of_lt hg ‹g < n›
  · exact maxSize_three_of_le hn (by omega)

/-- Lemma 1.2: the same value, as a minimum. -/
theorem lemma_1_2_min (n g : Nat) : 2 ≤ n → 1 ≤ g →
    MaxSize n g 3 2 (min (g * n / 2) (choose n 2)) := by
  intro hn hg
  obtain ⟨C, hC, hlen⟩ := lemma_1_2 n g hn hg
  have hhalf := hC.1.length_le_half
  have hchoose := hC.1.length_le_choose
  exact ⟨C, hC, by split at hlen <;> omega⟩

/-- Theorem 1.3: an optimal decomposition exists for distance 2. -/
theorem theorem_1_3 (n g : Nat) : 2 ≤ n → 1 ≤ g → ∃ P, IsDecomposition n g 2 P :=
  fun _ hg => ⟨checksumCodes n g 2, ⟨nodup_flatten_checksumCodes, mem_flatten_checksumCodes hg⟩,
    fun _ => isOptimal_of_mem_checksumCodes hg (by omega)⟩

/-- Theorem 1.4: an optimal decomposition exists for distance 4. -/
theorem theorem_1_4 (n g : Nat) : 2 ≤ n → 1 ≤ g → ∃ P, IsDecomposition n g 4 P :=
  fun hn => exists_isDecomposition_four (by omega)

end OneFactor
