import OneFactor.Algebra.AdjoinRoot

/-!
# Splitting a polynomial

A monic polynomial splits into linear factors over some nonzero ring. That ring may have zero
divisors, and so more roots than the degree allows in a field; but any finite number of them can be
made equal to listed roots by passing to a quotient.
-/

namespace OneFactor.Monic

open Lean.Grind

variable {R S : Type} [CommRing R] [CommRing S] {φ : R → S} {f roots : List R} {x : R}

/-- `f` is the product of the `X - r` for `r` in `roots`. -/
inductive Splits : (f roots : List R) → Prop
  | nil : Splits [] []
  | cons {c r : R} {f roots : List R} :
    eval (c :: f) r = 0 → Splits (quotient f r) roots → Splits (c :: f) (r :: roots)

namespace Splits

theorem length_eq (h : Splits f roots) : roots.length = f.length := by
  induction h <;> simp [length_quotient, *]

theorem map (h : Splits f roots) (hφ : IsHom φ) : Splits (f.map φ) (roots.map φ) := by
  induction h with
  | nil => exact .nil
  | cons hroot _ ih =>
    exact .cons (by rw [← List.map_cons, ← map_eval hφ, hroot, hφ.map_zero])
      (map_quotient hφ .. ▸ ih)

theorem eval_eq_zero (h : Splits f roots) : ∀ x ∈ roots, eval f x = 0 := by
  induction h with
  | nil => simp
  | @cons c r f _ hroot _ ih =>
    refine List.forall_mem_cons.2 ⟨hroot, fun x hx => ?_⟩
    rw [eval_cons f c r, hroot, ih x hx, Semiring.mul_zero, Semiring.add_zero]

theorem isUnit_eval (h : Splits f roots) (hx : ∀ r ∈ roots, IsUnit (x - r)) :
    IsUnit (eval f x) := by
  induction h with
  | nil => exact ⟨1, Semiring.mul_one _⟩
  | @cons c r f _ hroot _ ih =>
    rw [List.forall_mem_cons] at hx
    rw [eval_cons f c r, hroot, AddCommMonoid.zero_add]
    exact isUnit_mul.2 ⟨hx.1, ih hx.2⟩

/-- If the derivative is a unit at each root, then the roots differ by units. -/
theorem pairwise_isUnit (h : Splits f roots) (hderiv : ∀ x ∈ roots, IsUnit (deriv f x)) :
    roots.Pairwise fun a b => IsUnit (b - a) := by
  induction h with
  | nil => exact .nil
  | @cons c r f roots _ hrest ih =>
    have hunit x (hx : x ∈ roots) : IsUnit (x - r) ∧ IsUnit (deriv (quotient f r) x) := by
      have hunit := hderiv x (.tail _ hx)
      rwa [deriv_cons f c r, hrest.eval_eq_zero x hx, AddCommMonoid.zero_add, isUnit_mul] at hunit
    exact .cons (fun x hx => (hunit x hx).1) (ih fun x hx => (hunit x hx).2)

/-- Any root differs from one of the listed roots by a non-unit. -/
theorem exists_not_isUnit (h : Splits f roots) (hR : (1 : R) ≠ 0) (hx : eval f x = 0) :
    ∃ r ∈ roots, ¬ IsUnit (x - r) :=
  Classical.byContradiction fun hnone => (h.isUnit_eval (by simpa using hnone)).ne_zero hR hx

/-- In some nonzero quotient, the further roots `X` are among the listed ones. -/
theorem exists_hom_mem (h : Splits f roots) (hR : (1 : R) ≠ 0) (X : List R)
    (hX : ∀ x ∈ X, eval f x = 0) : ∃ (S : Type) (_ : CommRing S) (φ : R → S),
      IsHom φ ∧ (1 : S) ≠ 0 ∧ ∀ x ∈ X, φ x ∈ roots.map φ := by
  induction X with
  | nil => exact ⟨R, _, id, isHom_id, hR, by simp⟩
  | cons x X ih =>
    rw [List.forall_mem_cons] at hX
    obtain ⟨S, _, φ, hφ, hS, hmem⟩ := ih hX.2
    obtain ⟨r, hr, hunit⟩ := (h.map hφ).exists_not_isUnit hS (x := φ x)
      (by rw [← map_eval hφ, hX.1, hφ.map_zero])
    have hψ := Residue.isHom_mk (φ x - r)
    have heq := AddCommGroup.sub_eq_zero_iff.1 (hψ.map_sub .. ▸ Residue.mk_self (φ x - r))
    refine ⟨_, _, _, hψ.comp hφ, Residue.one_ne_zero hunit, ?_⟩
    rw [← List.map_map]
    exact List.forall_mem_cons.2
      ⟨List.mem_map.2 ⟨r, hr, heq.symm⟩, fun y hy => List.mem_map_of_mem (hmem y hy)⟩

end Splits

/-- A monic polynomial splits over some nonzero ring. -/
theorem exists_splits (hR : (1 : R) ≠ 0) (f : List R) :
    ∃ (S : Type) (_ : CommRing S) (φ : R → S) (roots : List S),
      IsHom φ ∧ (1 : S) ≠ 0 ∧ Splits (f.map φ) roots := by
  generalize hlen : f.length = d
  induction d generalizing R with
  | zero =>
    obtain rfl := List.length_eq_zero_iff.1 hlen
    exact ⟨R, _, id, [], isHom_id, hR, .nil⟩
  | succ d ih =>
    obtain ⟨c, f, rfl⟩ := List.exists_cons_of_length_eq_add_one hlen
    obtain ⟨S, _, φ, r, hφ, hS, hroot⟩ := exists_root hR c f
    obtain ⟨U, _, ψ, roots, hψ, hU, hsplits⟩ :=
      ih hS (quotient (f.map φ) r) (by simpa [length_quotient] using hlen)
    refine ⟨U, _, ψ ∘ φ, ψ r :: roots, hψ.comp hφ, hU, .cons ?_ ?_⟩
    · simpa [map_eval hψ, hψ.map_zero] using congrArg ψ hroot
    · simpa [map_quotient hψ] using hsplits

end OneFactor.Monic
