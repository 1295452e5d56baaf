import OneFactor.Decompositions.Optimal
import OneFactor.Formulas.Designs

/-!
# Designs to take as ingredients

These come from detachment. They serve only to show that some case meets the hypotheses of a file.
-/

namespace OneFactor.Formulas

theorem some_OF {n g : Nat} (h : g < n ∧ (2 ∣ g ∨ 2 ∣ n)) : OF n g := .of_lt_of_two_dvd h.1 h.2

theorem some_ODAR {n g : Nat} (h : 2 ≤ n ∧ n ≤ g) : ∃ P, IsODAR n g P :=
  let ⟨P, hP, hC⟩ := exists_partition_of_le h.2
  ⟨P, hP, IsDecomposition.length_eq_of_le ⟨hP, fun C m => (hC C m).1⟩ h.1 h.2,
    fun C m => ⟨isAR_iff_isOptimal.2 (hC C m).1, (hC C m).2⟩⟩

end OneFactor.Formulas
