import OneFactor.Codes.Decide
import OneFactor.Decompositions.Optimal
import OneFactor.Strategies.Choices
import OneFactor.Strategies.StrategyA

/-! # Section 2: decompositions for distance 3, and the two strategies -/

namespace OneFactor

/-- Lemma 2.1: the optimal decompositions for distance 3, in each of three cases. -/
theorem lemma_2_1 (n g : Nat) (P : List (List Word)) : 2 ≤ n → 2 ≤ g →
    (n ≤ g → IsDecomposition n g 3 P → P.length = g * g ∧ ∀ C ∈ P, C.length = choose n 2) ∧
    (g < n → 2 ∣ g * n → (IsDecomposition n g 3 P ↔ IsOF n g P) ∧
      (IsOF n g P → P.length = g * (n - 1) ∧ ∀ C ∈ P, C.length = g * n / 2)) ∧
    (g < n → ¬ 2 ∣ g * n → ¬ IsDecomposition n g 3 P) := by
  refine fun hn hg => ⟨fun hle h => ?_, fun hlt heven => ⟨?_, fun h => ?_⟩, ?_⟩
  · exact ⟨h.length_eq_of_le hn hle, h.length_of_mem (maxSize_three_of_le hn hle)⟩
  · exact ⟨fun h => h.isOF (by omega) hlt heven, IsOF.isDecomposition⟩
  · exact ⟨h.length_eq hn (by omega), h.length_of_mem⟩
  · exact not_isDecomposition_of_odd hg

/-- Lemma 2.1, first case, in both directions: they are the ODARs. -/
theorem lemma_2_1_odar (n g : Nat) (P : List (List Word)) : 2 ≤ n → n ≤ g →
    (IsDecomposition n g 3 P ↔ IsODAR n g P) := by
  refine fun hn hle => ⟨fun h => ?_, fun ⟨hP, _, h⟩ => ?_⟩
  · exact ⟨h.1, h.length_eq_of_le hn hle, fun C hC =>
      ⟨isAR_iff_isOptimal.2 (h.2 C hC), h.length_of_mem (maxSize_three_of_le hn hle) C hC⟩⟩
  · exact ⟨hP, fun C hC => isAR_iff_isOptimal.1 (h C hC).1⟩

/-- Lemma 2.1, second case: an OF is a one-factorization with no parallel edges in a factor. -/
theorem lemma_2_1_parallel (n g : Nat) (P : List (List Word)) :
    IsOF n g P ↔ IsPartition n g P ∧ ∀ C ∈ P, IsOneFactor n g C ∧ NoParallel C :=
  isOF_iff_noParallel

/-- Example 2.2: the table is an OF(4, 2). -/
theorem example_2_2 : IsOF 4 2 table_2_2 := by
  decide +kernel

/-- Theorem 2.3: every choice in Strategy A gives an AR-graph. -/
theorem theorem_2_3 (n g : Nat) (F : Nat → List (Nat × Nat)) (c : Nat → Nat → Nat) :
    2 ≤ n → 2 ≤ g → 2 ∣ n ∨ n ≤ g → IsChoiceA n g F c → IsAR n g (strategyA n g F c) :=
  fun _ _ hn h => h.isAR hn

/-- Theorem 2.3 is not empty: Strategy A always has a choice. -/
theorem theorem_2_3_choice (n g : Nat) : 2 ≤ n → ∃ F c, IsChoiceA n g F c :=
  fun hn => exists_isChoiceA (by omega)

/-- Example 2.4: the labels c_{r,z} = r are a choice, and give the printed AR-graph. -/
theorem example_2_4 :
    let G := graph [11_21, 31_41, 12_32, 22_42, 13_43, 23_33]
    IsChoiceA 4 4 factors_2_4 (fun r _ => r) ∧ strategyA 4 4 factors_2_4 (fun r _ => r) = G ∧
      IsAR 4 4 G :=
  ⟨by decide +kernel, by decide +kernel, IsCode.isAR (by decide +kernel) (by decide +kernel)⟩

/-- Theorem 2.5: every choice in Strategy B gives an AR-graph. -/
theorem theorem_2_5 (n g : Nat) (I : List Nat) (M : List (Nat × Nat)) :
    2 ≤ n → 2 ≤ g → n ≤ g ∨ (¬ 2 ∣ n ∧ 2 ∣ g) → IsChoiceB n g I M →
    IsAR n g (strategyB n I M) :=
  fun _ _ hn h => h.isAR hn

/-- Theorem 2.5 is not empty: Strategy B always has a choice. -/
theorem theorem_2_5_choice (n g : Nat) : ∃ I M, IsChoiceB n g I M :=
  exists_isChoiceB n g

/-- Example 2.6: D_1(1, 2) and D_2(3, 4) are a choice, and give the printed AR-graph. -/
theorem example_2_6 :
    let G := graph [11_22, 21_32, 31_42, 41_12, 13_34, 23_44]
    IsChoiceB 4 4 [1, 2] [(1, 2), (3, 4)] ∧ strategyB 4 [1, 2] [(1, 2), (3, 4)] = G ∧
      IsAR 4 4 G :=
  ⟨by decide +kernel, by decide +kernel, IsCode.isAR (by decide +kernel) (by decide +kernel)⟩

end OneFactor
