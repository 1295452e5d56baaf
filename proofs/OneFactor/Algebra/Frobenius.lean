import OneFactor.Counting.Choose

/-!
# The Frobenius map

The binomial theorem, and its consequence that `x ↦ x ^ p ^ k` is additive where `p = 0`.
-/

namespace OneFactor

open Lean.Grind

attribute [local instance] Semiring.natCast

variable {R : Type} [CommRing R] {p : Nat}

/-- `p` is a prime. -/
def IsPrime (p : Nat) : Prop := 2 ≤ p ∧ ∀ m, m ∣ p → m = 1 ∨ m = p

theorem IsPrime.dvd_choose {n m : Nat} (hp : IsPrime (n + 1)) (hm : m < n) :
    n + 1 ∣ choose (n + 1) (m + 1) := by
  have hle := Nat.gcd_le_right (n + 1) (Nat.succ_pos m)
  have hcoprime : Nat.Coprime (n + 1) (m + 1) :=
    (hp.2 _ (Nat.gcd_dvd_left ..)).resolve_right (Nat.ne_of_lt (Nat.lt_of_le_of_lt hle (by omega)))
  exact hcoprime.dvd_of_dvd_mul_left ⟨_, succ_mul_choose_succ n m⟩

/-- The first terms of the expansion of `(x + y) ^ n`. -/
def binomialSum (x y : R) (n : Nat) : Nat → R
  | 0 => 0
  | m + 1 => binomialSum x y n m + (choose n m : R) * x ^ m * y ^ (n - m)

theorem binomialSum_one (x y : R) (n : Nat) : binomialSum x y n 1 = y ^ n := by
  simp only [binomialSum, choose_zero_right, Semiring.natCast_one, Semiring.pow_zero,
    Semiring.one_mul, Nat.sub_zero, AddCommMonoid.zero_add]

/-- Pascal's rule, summed. -/
theorem binomialSum_succ_succ (x y : R) (n m : Nat) : binomialSum x y (n + 1) (m + 1) =
    x * binomialSum x y n m + y * binomialSum x y n (m + 1) := by
  induction m with
  | zero =>
    rw [binomialSum_one, binomialSum_one, binomialSum, Semiring.pow_succ]
    grind
  | succ m ih =>
    have hpow : (choose n (m + 1) : R) * y ^ (n - m) =
        (choose n (m + 1) : R) * y ^ (n - (m + 1)) * y := by
      by_cases h : n < m + 1
      · simp only [choose_eq_zero_of_lt h, Semiring.natCast_zero, Semiring.zero_mul]
      · rw [show n - m = n - (m + 1) + 1 by omega, Semiring.pow_succ, Semiring.mul_assoc]
    rw [binomialSum, ih]
    clear ih
    simp only [binomialSum, choose, Semiring.natCast_add, Nat.add_sub_add_right, Semiring.pow_succ]
    generalize y ^ (n - m) = a, y ^ (n - (m + 1)) = b, x ^ m = c, (choose n (m + 1) : R) = d,
      (choose n m : R) = e at hpow
    grind

/-- **The binomial theorem**. -/
theorem add_pow (x y : R) (n : Nat) : (x + y) ^ n = binomialSum x y n (n + 1) := by
  induction n with
  | zero => rw [binomialSum_one, Semiring.pow_zero, Semiring.pow_zero]
  | succ n ih =>
    rw [binomialSum_succ_succ, binomialSum.eq_2 x y n (n + 1),
      choose_eq_zero_of_lt (Nat.lt_succ_self n), Semiring.pow_succ, ih]
    simp only [Semiring.natCast_zero, Semiring.zero_mul]
    clear ih
    grind

/-- Where `p = 0`, the inner terms of the expansion of `(x + y) ^ p` vanish. -/
theorem add_pow_prime (hp : IsPrime p) (hchar : (p : R) = 0) (x y : R) :
    (x + y) ^ p = x ^ p + y ^ p := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le' (Nat.le_of_succ_le hp.1)
  have hinner m (hm : m ≤ n) : binomialSum x y (n + 1) (m + 1) = y ^ (n + 1) := by
    induction m with
    | zero => exact binomialSum_one ..
    | succ m ih =>
      obtain ⟨c, hc⟩ := hp.dvd_choose hm
      rw [binomialSum, ih (by omega), hc]
      simp only [Semiring.natCast_mul, hchar, Semiring.zero_mul, Semiring.add_zero]
  rw [add_pow, binomialSum, hinner n (Nat.le_refl _), Semiring.add_comm]
  simp only [choose_self, Semiring.natCast_one, Semiring.one_mul, Nat.sub_self, Semiring.pow_zero,
    Semiring.mul_one]

theorem pow_mul (x : R) (a b : Nat) : x ^ (a * b) = (x ^ a) ^ b := by
  induction b <;>
    simp only [Nat.mul_zero, Semiring.pow_zero, Nat.mul_succ, Semiring.pow_add, Semiring.pow_one, *]

theorem add_pow_prime_pow (hp : IsPrime p) (hchar : (p : R) = 0) (k : Nat) (x y : R) :
    (x + y) ^ p ^ k = x ^ p ^ k + y ^ p ^ k := by
  induction k with
  | zero => simp only [Nat.pow_zero, Semiring.pow_one]
  | succ k ih => simp only [Nat.pow_succ, pow_mul, ih, add_pow_prime hp hchar]

end OneFactor
