import OneFactor.Existence
/-! Section 4, from `existence`. -/
namespace OneFactor

theorem even_mul {a b : Nat} : 2 ∣ a * b ↔ 2 ∣ a ∨ 2 ∣ b := by
  simp only [Nat.dvd_iff_mod_eq_zero, Nat.mul_mod a b]
  rcases Nat.mod_two_eq_zero_or_one a with h | h <;> rcases Nat.mod_two_eq_zero_or_one b with k | k <;> simp [h, k]

theorem IsPrimePower.two_le {q} : IsPrimePower q → 2 ≤ q := by
  rintro ⟨p, k, hp, -, hk, rfl⟩
  exact Nat.le_trans hp (Nat.le_self_pow (by omega) p)

theorem lemma_4_1 (g : Nat) : 2 ≤ g → 2 ∣ g → OF (g + 1) g := by
  intros; exact sufficiency (by omega) (even_mul.2 (by omega))

theorem lemma_4_5 (n g : Nat) : 2 ≤ g → g < n → 2 ∣ n * g → OF n g → OF (2 * n) g := by
  intros; exact sufficiency (by omega) (even_mul.2 (by omega))

theorem proposition_4_7 (n g : Nat) : 2 ≤ g → 2 ∣ g → ¬ 2 ∣ n → max (2 * g - 1) (g + 3) ≤ n →
    OF n g := by
  intros; exact sufficiency (by omega) (even_mul.2 (by omega))

theorem proposition_4_8 (n g : Nat) : 3 ≤ g → ¬ 2 ∣ g → ¬ 2 ∣ n → g ≤ n → OF (2 * n) g := by
  intros; exact sufficiency (by omega) (even_mul.2 (by omega))

theorem proposition_4_9 (n g : Nat) : 2 ≤ g → 2 ∣ g → 2 ∣ n → 2 * g ≤ n → OF (2 * n) g := by
  intros; exact sufficiency (by omega) (even_mul.2 (by omega))

theorem proposition_4_10 (n g : Nat) : 3 ≤ g → ¬ 2 ∣ g → 2 ∣ n → 2 * g ≤ n → OF (2 * n) g := by
  intros; exact sufficiency (by omega) (even_mul.2 (by omega))

theorem lemma_4_4 (q : Nat) : IsPrimePower q → ¬ 2 ∣ q → OF (q + 1) q := by
  intros; exact sufficiency (by omega) (even_mul.2 (by omega))

theorem lemma_4_6 (u v g : Nat) : 2 ≤ g → g < u → g < v → 2 ∣ g * u → 2 ∣ g * v →
    OF u g → OF v g → OF (u * v) g := 
  fun _ hu _ e _ _ _ => sufficiency (Nat.lt_of_lt_of_le hu (Nat.le_mul_of_pos_right _ (by omega)))
    (Nat.mul_assoc .. ▸ even_mul.2 (.inl e))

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
  intro hn
  refine ⟨fun _ => ?_, fun _ _ _ _ => ?_, fun _ _ _ _ => ?_, fun h _ _ _ => have := h.two_le; ?_⟩
    <;> rw [existence n g hn (by omega)] <;> rw [even_mul] <;> omega

end OneFactor
