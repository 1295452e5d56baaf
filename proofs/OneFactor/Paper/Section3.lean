import OneFactor.Codes.ARGraph
import OneFactor.Codes.Decide
import OneFactor.Decompositions.Regular

/-!
# Section 3: ODARs

Both theorems come from detachment, not from the paper's constructions.
-/

namespace OneFactor

/-- Theorem 3.1: an ODAR(n, g) exists for even n ≤ g. -/
theorem theorem_3_1 (n g : Nat) : 2 ≤ n → 2 ∣ n → n ≤ g → ∃ P, IsDecomposition n g 3 P :=
  fun _ _ => exists_isDecomposition_of_le

/-- Theorem 3.2: an ODAR(n, g) exists for odd n ≤ g. -/
theorem theorem_3_2 (n g : Nat) : 2 ≤ n → ¬ 2 ∣ n → n ≤ g → ∃ P, IsDecomposition n g 3 P :=
  fun _ _ => exists_isDecomposition_of_le

/-- Example 3.3: the sixteen graphs are an ODAR(4, 4). -/
theorem example_3_3 : IsODAR 4 4 table_3_3 := by
  have h : ∀ C ∈ table_3_3, IsCode 4 4 3 2 C ∧ C.length = choose 4 2 := by decide +kernel
  refine ⟨by decide +kernel, rfl, fun C hC => ?_⟩
  obtain ⟨hcode, hlen⟩ := h C hC
  exact ⟨hcode.isAR (by omega), hlen⟩

end OneFactor
