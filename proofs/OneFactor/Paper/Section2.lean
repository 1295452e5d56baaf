import OneFactor.Codes.Decide
import OneFactor.Strategies.StrategyA
import OneFactor.Strategies.Choices

/-! # Section 2: decompositions for distance 3, and the two strategies -/

namespace OneFactor

/-- Lemma 1.2: the same value, as a minimum. -/
theorem lemma_1_2_min (n g : Nat) : 2 ≤ n → 1 ≤ g →
    MaxSize n g 3 2 (min (g * n / 2) (choose n 2)) := by
  intro hn hg
  have h := lemma_1_2 n g hn hg
  obtain ⟨C, hC, hlen⟩ := id h
  have := size_le hC.1
  rwa [show min (g * n / 2) (choose n 2) = if g < n then g * n / 2 else choose n 2 by grind]

/-- Lemma 2.1, first case, in both directions: they are the ODARs. -/
theorem lemma_2_1_odar (n g : Nat) (P : List (List Word)) : 2 ≤ n → n ≤ g →
    (IsDecomposition n g 3 P ↔ IsODAR n g P) := by
  intro hn hle
  constructor
  · intro h
    obtain ⟨hlen, hsize⟩ := (lemma_2_1 n g P hn (by omega)).1 hle h
    exact ⟨h.1, hlen, fun C hC => ⟨isAR_iff_isOptimal.2 (h.2 C hC), hsize C hC⟩⟩
  · intro ⟨hP, _, h⟩
    exact ⟨hP, fun C hC => isAR_iff_isOptimal.1 (h C hC).1⟩

/-- Lemma 2.1, second case: an OF is a one-factorization with no parallel edges in a factor. -/
theorem lemma_2_1_parallel (n g : Nat) (P : List (List Word)) :
    IsOF n g P ↔ IsPartition n g P ∧ ∀ C ∈ P, IsOneFactor n g C ∧ NoParallel C := by
  refine and_congr_right fun hP => forall_congr' fun C => forall_congr' fun hC => ?_
  refine and_congr_right fun hone => ?_
  rw [isCode_three_iff_noParallel fun u hu => (hP.2 u).1 (List.mem_flatten_of_mem hC hu)]
  exact and_iff_right fun i hi a ha => Nat.le_of_eq (hone i hi a ha)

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

/-- Example 3.3: the sixteen graphs are an ODAR(4, 4). -/
theorem example_3_3 : IsODAR 4 4 table_3_3 := by
  have h : ∀ C ∈ table_3_3, IsCode 4 4 3 2 C ∧ C.length = choose 4 2 := by decide +kernel
  refine ⟨by decide +kernel, rfl, fun C hC => ?_⟩
  obtain ⟨hcode, hlen⟩ := h C hC
  exact ⟨hcode.isAR (by omega), hlen⟩

end OneFactor
