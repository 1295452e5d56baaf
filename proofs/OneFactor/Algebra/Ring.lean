/-!
# Commutative rings

Lean's core has the class `Lean.Grind.CommRing`, with which `grind` proves identities, but no ways
to make new rings. This file makes a ring from eight laws, and defines homomorphisms, units, and the
quotient by one element.
-/

namespace OneFactor

open Lean.Grind

/-! ## A ring from its laws -/

/-- The laws of a commutative ring. -/
structure RingLaws {α : Type} (add mul : α → α → α) (neg : α → α) (zero one : α) : Prop where
  add_comm : ∀ a b, add a b = add b a
  add_assoc : ∀ a b c, add (add a b) c = add a (add b c)
  add_zero : ∀ a, add a zero = a
  neg_add : ∀ a, add (neg a) a = zero
  mul_comm : ∀ a b, mul a b = mul b a
  mul_assoc : ∀ a b c, mul (mul a b) c = mul a (mul b c)
  mul_one : ∀ a, mul a one = a
  mul_add : ∀ a b c, mul a (add b c) = add (mul a b) (mul a c)

namespace RingLaws

variable {α : Type} {add mul : α → α → α} {neg : α → α} {zero one : α}

/-- The sum of `n` ones. For 0 and 1 it is `zero` and `one` by definition. -/
def ofNat (add : α → α → α) (zero one : α) : Nat → α
  | 0 => zero
  | 1 => one
  | n + 2 => add (ofNat add zero one (n + 1)) one

/-- The image of an integer. -/
def ofInt (add : α → α → α) (neg : α → α) (zero one : α) : Int → α
  | .ofNat n => ofNat add zero one n
  | .negSucc n => neg (ofNat add zero one (n + 1))

theorem eq_neg (h : RingLaws add mul neg zero one) {a b : α} (hab : add a b = zero) :
    a = neg b := by
  rw [← h.add_zero a, ← h.neg_add b, h.add_comm _ b, ← h.add_assoc, hab, h.add_comm, h.add_zero]

theorem mul_zero (h : RingLaws add mul neg zero one) (a : α) : mul a zero = zero := by
  have hassoc := h.add_assoc (neg (mul a zero)) (mul a zero) (mul a zero)
  rwa [← h.mul_add, h.add_zero, h.neg_add, h.add_comm, h.add_zero] at hassoc

theorem ofInt_neg (h : RingLaws add mul neg zero one) :
    ∀ i, ofInt add neg zero one (-i) = neg (ofInt add neg zero one i)
  | .ofNat 0 => h.eq_neg (h.add_zero _)
  | .ofNat (_ + 1) => rfl
  | .negSucc _ => h.eq_neg ((h.add_comm ..).trans (h.neg_add _))

/-- The ring with these operations. -/
@[reducible]
def toCommRing (h : RingLaws add mul neg zero one) : CommRing α where
  add := add
  mul := mul
  neg := neg
  sub a b := add a (neg b)
  natCast := ⟨ofNat add zero one⟩
  ofNat n := ⟨ofNat add zero one n⟩
  intCast := ⟨ofInt add neg zero one⟩
  nsmul := ⟨fun n => mul (ofNat add zero one n)⟩
  zsmul := ⟨fun i => mul (ofInt add neg zero one i)⟩
  npow := ⟨fun a n => n.repeat (mul · a) one⟩
  add_zero := h.add_zero
  add_comm := h.add_comm
  add_assoc := h.add_assoc
  mul_comm := h.mul_comm
  mul_assoc := h.mul_assoc
  mul_one := h.mul_one
  one_mul _ := (h.mul_comm ..).trans (h.mul_one _)
  left_distrib := h.mul_add
  right_distrib a b c := show mul (add a b) c = add (mul a c) (mul b c) by
    simp only [h.mul_comm _ c, h.mul_add]
  zero_mul _ := (h.mul_comm ..).trans (h.mul_zero _)
  mul_zero := h.mul_zero
  pow_zero _ := rfl
  pow_succ _ _ := rfl
  ofNat_succ
    | 0 => ((h.add_comm ..).trans (h.add_zero _)).symm
    | _ + 1 => rfl
  neg_add_cancel := h.neg_add
  sub_eq_add_neg _ _ := rfl
  intCast_neg := h.ofInt_neg
  neg_zsmul i a := h.eq_neg (a := mul (ofInt add neg zero one (-i)) a)
      (b := mul (ofInt add neg zero one i) a) <| by
    rw [h.mul_comm _ a, h.mul_comm _ a, ← h.mul_add, h.ofInt_neg, h.neg_add, h.mul_zero]

end RingLaws

/-! ## Homomorphisms -/

attribute [local instance] Semiring.natCast

variable {R S U : Type} [CommRing R] [CommRing S] [CommRing U] {φ : R → S} {ψ : S → U} {a b : R}

/-- A ring homomorphism. -/
structure IsHom (φ : R → S) : Prop where
  map_add : ∀ a b, φ (a + b) = φ a + φ b
  map_mul : ∀ a b, φ (a * b) = φ a * φ b
  map_one : φ 1 = 1

theorem isHom_id : IsHom (id : R → R) := ⟨fun _ _ => rfl, fun _ _ => rfl, rfl⟩

namespace IsHom

theorem comp (hψ : IsHom ψ) (hφ : IsHom φ) : IsHom (ψ ∘ φ) where
  map_add := by simp [hφ.map_add, hψ.map_add]
  map_mul := by simp [hφ.map_mul, hψ.map_mul]
  map_one := by simp [hφ.map_one, hψ.map_one]

theorem map_sub (h : IsHom φ) (a b : R) : φ (a - b) = φ a - φ b :=
  (AddCommGroup.sub_eq_iff.2 (by rw [← h.map_add, AddCommGroup.sub_add_cancel])).symm

theorem map_zero (h : IsHom φ) : φ 0 = 0 := by
  simpa only [AddCommGroup.sub_self] using h.map_sub 0 0

theorem map_natCast (h : IsHom φ) (m : Nat) : φ (m : R) = (m : S) := by
  induction m <;>
    simp only [Semiring.natCast_zero, Semiring.natCast_succ, h.map_zero, h.map_add, h.map_one, *]

theorem natCast_eq_zero (h : IsHom φ) {p : Nat} (hp : (p : R) = 0) : (p : S) = 0 := by
  rw [← h.map_natCast, hp, h.map_zero]

end IsHom

/-! ## Units and quotients -/

/-- `a` has an inverse. -/
def IsUnit (a : R) : Prop := ∃ b, a * b = 1

theorem IsUnit.eq_zero_of_mul_eq_zero : IsUnit a → a * b = 0 → b = 0 :=
  fun ⟨_, _⟩ _ => by grind

theorem IsUnit.ne_zero (h : IsUnit a) (hR : (1 : R) ≠ 0) : a ≠ 0 :=
  fun ha => hR (h.eq_zero_of_mul_eq_zero (by rw [ha, Semiring.zero_mul]))

theorem IsUnit.sub_comm : IsUnit (a - b) → IsUnit (b - a) :=
  fun ⟨c, _⟩ => ⟨-c, by grind⟩

theorem isUnit_mul : IsUnit (a * b) ↔ IsUnit a ∧ IsUnit b :=
  ⟨fun ⟨c, _⟩ => ⟨⟨b * c, by grind⟩, a * c, by grind⟩, fun ⟨⟨c, _⟩, d, _⟩ => ⟨c * d, by grind⟩⟩

/-- Congruence modulo `a`. -/
def congruence (a : R) : Setoid R where
  r x y := ∃ k, x - y = a * k
  iseqv.refl _ := ⟨0, by grind⟩
  iseqv.symm := fun ⟨k, _⟩ => ⟨-k, by grind⟩
  iseqv.trans := fun ⟨k, _⟩ ⟨l, _⟩ => ⟨k + l, by grind⟩

/-- The ring `R / (a)`. -/
def Residue (a : R) : Type := Quotient (congruence a)

namespace Residue

/-- The residue of `x`. -/
def mk (a x : R) : Residue a := Quotient.mk _ x

theorem mk_eq_mk {x y : R} : mk a x = mk a y ↔ ∃ k, x - y = a * k :=
  ⟨Quotient.exact, Quotient.sound (s := congruence a)⟩

/-- The sum of two residues. -/
def add : Residue a → Residue a → Residue a :=
  Quotient.lift₂ (fun x y => mk a (x + y)) fun _ _ _ _ ⟨k, _⟩ ⟨l, _⟩ => mk_eq_mk.2 ⟨k + l, by grind⟩

/-- The product of two residues. -/
def mul : Residue a → Residue a → Residue a :=
  Quotient.lift₂ (fun x y => mk a (x * y)) fun x _ _ y ⟨k, _⟩ ⟨l, _⟩ =>
    mk_eq_mk.2 ⟨k * y + x * l, by grind⟩

theorem ringLaws : RingLaws add mul (mul (mk a (-1))) (mk a 0) (mk a 1) := by
  constructor <;> (repeat rintro ⟨_⟩) <;> refine congrArg (mk a) ?_ <;> grind

instance : CommRing (Residue a) := ringLaws.toCommRing

theorem isHom_mk (a : R) : IsHom (mk a) := ⟨fun _ _ => rfl, fun _ _ => rfl, rfl⟩

theorem mk_self (a : R) : mk a a = 0 := mk_eq_mk (y := 0).2 ⟨1, by grind⟩

/-- The quotient by a non-unit is not the zero ring. -/
theorem one_ne_zero (h : ¬ IsUnit a) : (1 : Residue a) ≠ 0 := fun heq =>
  let ⟨k, hk⟩ := (mk_eq_mk (x := 1) (y := 0)).1 heq
  h ⟨k, by rw [← hk]; clear heq hk; grind⟩

end Residue

end OneFactor
