import OneFactor.Defs

/-!
# Binomial coefficients, and parity

The arithmetic that the library needs and Lean's core does not have.
-/

namespace OneFactor

theorem choose_zero_right (n : Nat) : choose n 0 = 1 := by
  cases n <;> rfl

theorem choose_succ_succ (n k : Nat) : choose (n + 1) (k + 1) = choose n k + choose n (k + 1) := rfl

theorem choose_one_right (n : Nat) : choose n 1 = n := by
  induction n <;> simp_all [choose, Nat.add_comm]

theorem choose_eq_zero_of_lt : ∀ {n k}, n < k → choose n k = 0
  | 0, _ + 1, _ => rfl
  | n + 1, k + 1, h => by
    rw [choose_succ_succ, choose_eq_zero_of_lt (by omega), choose_eq_zero_of_lt (by omega)]

theorem choose_self (n : Nat) : choose n n = 1 := by
  induction n <;> simp [choose, choose_eq_zero_of_lt, *]

theorem choose_two_mul_two (n : Nat) : choose n 2 * 2 = n * (n - 1) := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [choose_succ_succ, choose_one_right]
    cases n <;> grind

/-- The edges of `K_n`, as `2h + 1` factors of `n / 2` edges. -/
theorem choose_two_eq_mul_half {n h : Nat} (hn : n = 2 * h + 1 ∨ n = 2 * h + 2) :
    choose n 2 = (2 * h + 1) * (n / 2) := by
  have htwo := choose_two_mul_two n
  obtain rfl | rfl := hn
  · rw [show (2 * h + 1) / 2 = h by omega]
    grind
  · rw [show (2 * h + 2) / 2 = h + 1 by omega]
    grind

/-- The absorption identity. -/
theorem succ_mul_choose_succ (n k : Nat) :
    (k + 1) * choose (n + 1) (k + 1) = (n + 1) * choose n k := by
  induction n generalizing k with
  | zero => cases k <;> simp [choose]
  | succ n ih =>
    cases k with
    | zero => simp [choose_one_right, choose_zero_right]
    | succ k =>
      have hleft := ih k
      have hright := ih (k + 1)
      have hpascal := choose_succ_succ n k
      rw [choose_succ_succ]
      clear ih
      grind

theorem two_dvd_mul {a b : Nat} : 2 ∣ a * b ↔ 2 ∣ a ∨ 2 ∣ b := by
  simp only [Nat.dvd_iff_mod_eq_zero, Nat.mul_mod a b]
  obtain ha | ha := Nat.mod_two_eq_zero_or_one a <;>
    obtain hb | hb := Nat.mod_two_eq_zero_or_one b <;> simp [ha, hb]

theorem IsPrimePower.two_le {q : Nat} : IsPrimePower q → 2 ≤ q := by
  rintro ⟨p, k, hp, -, hk, rfl⟩
  exact Nat.le_trans hp (Nat.le_self_pow (by omega) p)

end OneFactor
