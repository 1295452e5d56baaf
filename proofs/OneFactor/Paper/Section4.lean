import OneFactor.Arrays.Hyperoval
import OneFactor.Arrays.ReedSolomon
import OneFactor.Latin.Wilson
import OneFactor.Paper.Existence

/-!
# Section 4: OFs, and the two cited theorems

Each statement that an OF exists is a case of the existence theorem. None is proved by the paper's
construction, and Lemmas 4.5 and 4.6 do not use the OFs that they are given.
-/

namespace OneFactor

/-- Lemma 4.1: g + 1 parts, for even g. -/
theorem lemma_4_1 (g : Nat) : 2 ≤ g → 2 ∣ g → OF (g + 1) g := by
  intros
  exact .of_lt_of_two_dvd (by omega) (by omega)

/-- Theorem 4.2: orthogonal arrays over a prime power. -/
theorem theorem_4_2 (t n q : Nat) : IsPrimePower q → 1 ≤ t → t ≤ n →
    (t ≤ q - 1 → n ≤ q + 1 → OA t n q) ∧
    (2 ∣ q → t = 3 ∨ t = q - 1 → n ≤ q + 2 → OA t n q) := by
  intro hq _ _
  obtain ⟨F, _, e, hF⟩ := hq.exists_isGaloisField
  obtain ⟨m, rfl⟩ := Nat.exists_eq_add_of_le' (Nat.le_of_succ_le hq.two_le)
  refine ⟨fun _ => hF.oa_of_le_succ, ?_⟩
  rintro heven (rfl | rfl)
  · exact (hF.isHyperoval heven).oa_three hF
  · exact (hF.isHyperoval heven).oa_dual hF

/-- Theorem 4.3: two orthogonal Latin squares. The n^2 cells show all n^2 pairs, so each once. -/
theorem theorem_4_3 (n : Nat) : 1 ≤ n → n ≠ 2 → n ≠ 6 →
    ∃ L M : Fin n → Fin n → Fin n, IsLatin L ∧ IsLatin M ∧
      ∀ a b, ∃ i j, L i j = a ∧ M i j = b :=
  fun hpos htwo hsix => (hasCover hpos htwo hsix).exists_orthogonal

/-- Lemma 4.4: q + 1 parts, for an odd prime power q. -/
theorem lemma_4_4 (q : Nat) : IsPrimePower q → ¬ 2 ∣ q → OF (q + 1) q := by
  intros
  exact .of_lt_of_two_dvd (by omega) (by omega)

/-- Lemma 4.5: doubling. -/
theorem lemma_4_5 (n g : Nat) : 2 ≤ g → g < n → 2 ∣ n * g → OF n g → OF (2 * n) g := by
  intros
  exact .of_lt_of_two_dvd (by omega) (by omega)

/-- Lemma 4.6: products. -/
theorem lemma_4_6 (u v g : Nat) : 2 ≤ g → g < u → g < v → 2 ∣ g * u → 2 ∣ g * v →
    OF u g → OF v g → OF (u * v) g := by
  intro _ hu _ heven _ _ _
  exact .of_lt_of_two_dvd (Nat.lt_of_lt_of_le hu (Nat.le_mul_of_pos_right _ (by omega)))
    ((two_dvd_mul.1 heven).imp_right (Nat.dvd_mul_right_of_dvd · v))

/-- Proposition 4.7: even g, and an odd number of parts. -/
theorem proposition_4_7 (n g : Nat) : 2 ≤ g → 2 ∣ g → ¬ 2 ∣ n → max (2 * g - 1) (g + 3) ≤ n →
    OF n g := by
  intros
  exact .of_lt_of_two_dvd (by omega) (by omega)

/-- Proposition 4.8: odd g, and twice an odd number of parts. -/
theorem proposition_4_8 (n g : Nat) : 3 ≤ g → ¬ 2 ∣ g → ¬ 2 ∣ n → g ≤ n → OF (2 * n) g := by
  intros
  exact .of_lt_of_two_dvd (by omega) (by omega)

/-- Proposition 4.9: even g, and twice an even number of parts. -/
theorem proposition_4_9 (n g : Nat) : 2 ≤ g → 2 ∣ g → 2 ∣ n → 2 * g ≤ n → OF (2 * n) g := by
  intros
  exact .of_lt_of_two_dvd (by omega) (by omega)

/-- Proposition 4.10: odd g, and twice an even number of parts. -/
theorem proposition_4_10 (n g : Nat) : 3 ≤ g → ¬ 2 ∣ g → 2 ∣ n → 2 * g ≤ n → OF (2 * n) g := by
  intros
  exact .of_lt_of_two_dvd (by omega) (by omega)

/-- Theorem 4.11: its four parts, each outside its possible exceptions. -/
theorem theorem_4_11 (n g : Nat) : 2 ≤ n →
    (g = 2 ∨ g = 3 → (OF n g ↔ g < n ∧ 2 ∣ g * n)) ∧
    (4 ≤ g → 2 ∣ g →
      ¬ (n % 2 = 1 ∧ g + 3 ≤ n ∧ n ≤ 2 * g - 3) → ¬ (n % 2 = 0 ∧ g + 2 ≤ n ∧ n ≤ 4 * g - 4) →
      (OF n g ↔ g < n)) ∧
    (5 ≤ g → ¬ 2 ∣ g →
      ¬ (n % 4 = 2 ∧ g + 1 ≤ n ∧ n ≤ 2 * g - 4) → ¬ (n % 4 = 0 ∧ g + 1 ≤ n ∧ n ≤ 4 * g - 4) →
      (OF n g ↔ g < n ∧ 2 ∣ n)) ∧
    (IsPrimePower g → ¬ 2 ∣ g →
      ¬ (n % 4 = 2 ∧ g + 3 ≤ n ∧ n ≤ 2 * g - 4) → ¬ (n % 4 = 0 ∧ g + 3 ≤ n ∧ n ≤ 4 * g - 4) →
      (OF n g ↔ g < n ∧ 2 ∣ n)) := by
  refine fun hn => ⟨fun _ => existence n g hn (by omega), fun _ _ => ?_, fun _ _ => ?_,
    fun hg _ => have htwo := hg.two_le; ?_⟩
  all_goals
    rintro - -
    rw [existence n g hn (by omega), two_dvd_mul]
    omega

end OneFactor
