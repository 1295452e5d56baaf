import OneFactor.Algebra.Ring

/-!
# Monic polynomials

A monic polynomial is the list of its coefficients, the constant one first and the leading 1 left
out. So its degree is the length of the list, and `[]` is the polynomial 1.
-/

namespace OneFactor.Monic

open Lean.Grind

variable {R S : Type} [CommRing R] [CommRing S] {φ : R → S}

/-- The value at a point. -/
def eval : List R → R → R
  | [], _ => 1
  | c :: f, x => c + x * eval f x

/-- The value of the derivative at a point. -/
def deriv : List R → R → R
  | [], _ => 0
  | _ :: f, x => eval f x + x * deriv f x

/-- The coefficient of `X ^ j`. -/
def coeff : List R → Nat → R
  | [], 0 => 1
  | [], _ + 1 => 0
  | c :: _, 0 => c
  | _ :: f, j + 1 => coeff f j

/-- The quotient of `c :: f` by `X - r`, which does not depend on `c`. -/
def quotient : List R → R → List R
  | [], _ => []
  | c :: f, r => eval (c :: f) r :: quotient f r

theorem coeff_length : ∀ f : List R, coeff f f.length = 1
  | [] => rfl
  | _ :: f => coeff_length f

theorem coeff_of_length_lt : ∀ {f : List R} {j : Nat}, f.length < j → coeff f j = 0
  | [], _ + 1, _ => rfl
  | _ :: f, _ + 1, h => coeff_of_length_lt (f := f) (Nat.lt_of_succ_lt_succ h)

theorem length_quotient (f : List R) (r : R) : (quotient f r).length = f.length := by
  induction f <;> simp [quotient, *]

/-- Division by `X - r` leaves the value at `r` as its remainder. -/
theorem eval_cons (f : List R) (c r x : R) :
    eval (c :: f) x = eval (c :: f) r + (x - r) * eval (quotient f r) x := by
  induction f generalizing c with
  | nil =>
    simp only [eval, quotient]
    grind
  | cons d f ih =>
    specialize ih d
    simp only [eval, quotient] at ih ⊢
    grind

/-- The derivative of `eval_cons`. -/
theorem deriv_cons (f : List R) (c r x : R) :
    deriv (c :: f) x = eval (quotient f r) x + (x - r) * deriv (quotient f r) x := by
  induction f generalizing c with
  | nil =>
    simp only [eval, quotient, deriv]
    grind
  | cons d f ih =>
    specialize ih d
    have heval := eval_cons f d r x
    simp only [eval, quotient, deriv] at ih heval ⊢
    grind

theorem map_eval (h : IsHom φ) (f : List R) (x : R) : φ (eval f x) = eval (f.map φ) (φ x) := by
  induction f <;> simp [eval, h.map_add, h.map_mul, h.map_one, *]

theorem map_quotient (h : IsHom φ) (f : List R) (r : R) :
    (quotient f r).map φ = quotient (f.map φ) (φ r) := by
  induction f <;> simp [quotient, map_eval h, *]

end OneFactor.Monic
