import OneFactor.Algebra.Monic

/-!
# Adjoining a root

Every monic polynomial `f` of positive degree has a root in some nonzero ring over `R`.

To do without a ring of polynomials, let `T` be the companion operator of `f` on sequences:
multiplication by `X`, reduced modulo `f`. The operators that commute with all that commute with `T`
form a commutative ring. In it `f(T)` is no unit, since it kills the sequence `1, 0, 0, ...`; so
`f(T)` can be divided out.
-/

namespace OneFactor

open Lean.Grind Monic

variable {R : Type} [CommRing R]

/-- A linear operator on sequences. -/
structure IsLinear (T : (Nat → R) → Nat → R) : Prop where
  map_add : ∀ s t, T (fun j => s j + t j) = fun j => T s j + T t j
  map_smul : ∀ a s, T (fun j => a * s j) = fun j => a * T s j

/-- The companion operator of the polynomial `c :: f`. -/
def companion (c : R) (f : List R) (s : Nat → R) (j : Nat) : R :=
  (if j = 0 then 0 else s (j - 1)) - s f.length * coeff (c :: f) j

theorem isLinear_companion (c : R) (f : List R) : IsLinear (companion c f) := by
  constructor <;> intros <;> funext j <;> grind [companion]

/-- A linear operator that commutes with all that commute with the companion operator. -/
structure Operator (c : R) (f : List R) where
  /-- The operator as a function. -/
  apply : (Nat → R) → Nat → R
  isLinear : IsLinear apply
  comm : ∀ U, IsLinear U → (∀ s, U (companion c f s) = companion c f (U s)) →
    ∀ s, U (apply s) = apply (U s)

namespace Operator

variable {c : R} {f : List R}

theorem ext {A B : Operator c f} (h : ∀ s j, A.apply s j = B.apply s j) : A = B := by
  cases A
  cases B
  exact (mk.injEq ..).mpr (funext fun s => funext (h s))

/-- The companion operator itself. -/
def X : Operator c f := ⟨companion c f, isLinear_companion c f, fun _ _ h => h⟩

/-- Multiplication by a constant. -/
def const (a : R) : Operator c f where
  apply s j := a * s j
  isLinear := by constructor <;> intros <;> funext j <;> grind
  comm _ hU _ := hU.map_smul a

/-- The sum of two operators. -/
def add (A B : Operator c f) : Operator c f where
  apply s j := A.apply s j + B.apply s j
  isLinear.map_add s t := by
    funext j
    simp only [A.isLinear.map_add, B.isLinear.map_add]
    grind
  isLinear.map_smul a s := by
    simp only [A.isLinear.map_smul, B.isLinear.map_smul, Semiring.left_distrib]
  comm U hU h s := by simp only [hU.map_add, A.comm U hU h, B.comm U hU h]

/-- The composition of two operators. -/
def mul (A B : Operator c f) : Operator c f where
  apply s := A.apply (B.apply s)
  isLinear.map_add s t := by simp only [A.isLinear.map_add, B.isLinear.map_add]
  isLinear.map_smul a s := by simp only [A.isLinear.map_smul, B.isLinear.map_smul]
  comm U hU h s := by simp only [A.comm U hU h, B.comm U hU h]

theorem ringLaws : RingLaws (α := Operator c f) add mul (mul (const (-1))) (const 0) (const 1) where
  add_comm _ _ := ext fun _ _ => Semiring.add_comm ..
  add_assoc _ _ _ := ext fun _ _ => Semiring.add_assoc ..
  add_zero _ := ext fun _ _ => (by grind : ∀ x y : R, x + 0 * y = x) _ _
  neg_add _ := ext fun _ _ => (by grind : ∀ x y : R, -1 * x + x = 0 * y) _ _
  mul_comm A B := ext fun s => congrFun <|
    B.comm A.apply A.isLinear (fun s => (A.comm _ (isLinear_companion c f) (fun _ => rfl) s).symm) s
  mul_assoc _ _ _ := rfl
  mul_one A := ext fun s j => by simp only [mul, const, Semiring.one_mul]
  mul_add A _ _ := ext fun _ => congrFun (A.isLinear.map_add ..)

instance : CommRing (Operator c f) := ringLaws.toCommRing

theorem isHom_const : IsHom (const : R → Operator c f) where
  map_add _ _ := ext fun _ _ => Semiring.right_distrib ..
  map_mul _ _ := ext fun _ _ => Semiring.mul_assoc ..
  map_one := rfl

theorem one_apply (s : Nat → R) : (1 : Operator c f).apply s = s :=
  funext fun _ => Semiring.one_mul _

/-- What the operator `l(X)` makes of the sequence `1, 0, 0, ...`: the remainder of `l`. -/
def remainder (c : R) (f l : List R) : Nat → R :=
  (eval (l.map const) (X : Operator c f)).apply (coeff [])

/-- One step of Horner's rule, reduced modulo `c :: f`. -/
theorem remainder_cons {l : List R} (h : remainder c f l = coeff l) (d : R) (j : Nat) :
    remainder c f (d :: l) j = coeff (d :: l) j - coeff l f.length * coeff (c :: f) j := by
  show d * coeff [] j + companion c f (remainder c f l) j = _
  rw [h]
  clear h
  cases j <;> simp [companion, coeff] <;> grind

theorem remainder_of_length_le {l : List R} (h : l.length ≤ f.length) :
    remainder c f l = coeff l := by
  induction l with
  | nil => exact one_apply _
  | cons d l ih =>
    funext j
    rw [remainder_cons (ih (Nat.le_of_lt h)), coeff_of_length_lt (f := l) h]
    clear ih
    grind

theorem remainder_self (j : Nat) : remainder c f (c :: f) j = 0 := by
  rw [remainder_cons (remainder_of_length_le (Nat.le_refl _)), coeff_length, Semiring.one_mul,
    AddCommGroup.sub_self]

/-- The polynomial at its own companion operator has no inverse. -/
theorem not_isUnit_eval (hR : (1 : R) ≠ 0) :
    ¬ IsUnit (eval ((c :: f).map const) (X : Operator c f)) := by
  intro ⟨B, hB⟩
  have hzero : remainder c f (c :: f) = fun j => 0 * coeff [] j :=
    funext fun j => by rw [remainder_self, Semiring.zero_mul]
  have hone : B.apply (remainder c f (c :: f)) = coeff [] :=
    (congrArg (apply · (coeff [])) ((CommSemiring.mul_comm B _).trans hB)).trans (one_apply _)
  rw [hzero, B.isLinear.map_smul] at hone
  exact hR ((congrFun hone 0).symm.trans (Semiring.zero_mul _))

end Operator

/-- A monic polynomial of positive degree has a root in some nonzero ring over `R`. -/
theorem Monic.exists_root (hR : (1 : R) ≠ 0) (c : R) (f : List R) :
    ∃ (S : Type) (_ : CommRing S) (φ : R → S) (x : S),
      IsHom φ ∧ (1 : S) ≠ 0 ∧ eval ((c :: f).map φ) x = 0 := by
  let A : Operator c f := eval ((c :: f).map .const) .X
  refine ⟨Residue A, inferInstance, Residue.mk A ∘ .const, Residue.mk A .X,
    (Residue.isHom_mk A).comp Operator.isHom_const,
    Residue.one_ne_zero (Operator.not_isUnit_eval hR), ?_⟩
  rw [← List.map_map, ← map_eval (Residue.isHom_mk A)]
  exact Residue.mk_self A

end OneFactor
