import OneFactor.Words

/-!
# Checking a table

Decision procedures for the definitions, so that the kernel can check the printed tables.
-/

namespace OneFactor

open List

variable {n g d w k i j : Nat}

instance (u : Word) : Decidable (IsWord n g w u) := inferInstanceAs (Decidable (_ ∧ _))

instance (C : List Word) : Decidable (IsCode n g d w C) := inferInstanceAs (Decidable (_ ∧ _))

instance (C : List Word) : Decidable (IsOneFactor n g C) :=
  inferInstanceAs (Decidable (∀ i < n, _))

set_option synthInstance.maxSize 512 in
instance (P : List (List Word)) : Decidable (IsPartition n g P) :=
  decidable_of_iff (P.flatten.Nodup ∧ (∀ u ∈ P.flatten, IsWord n g 2 u) ∧
    ∀ y < n, ∀ x < y, ∀ a < g, ∀ b < g, word n x a y b ∈ P.flatten) <| by
  refine and_congr_right fun _ => ⟨fun ⟨hsound, hall⟩ u => ⟨hsound u, fun hu => ?_⟩, fun h => ?_⟩
  · obtain ⟨x, a, y, b, hxy, hy, ha, hb, rfl⟩ := isWord_iff.1 hu
    exact hall y hy x hxy a ha b hb
  · exact ⟨fun u => (h u).1, fun y hy x hxy a ha b hb =>
      (h _).2 (isWord_iff.2 ⟨x, a, y, b, hxy, hy, ha, hb, rfl⟩)⟩

instance (P : List (List Word)) : Decidable (IsOF n g P) := inferInstanceAs (Decidable (_ ∧ _))

instance (M : List (Nat × Nat)) : Decidable (IsMatching n k M) :=
  inferInstanceAs (Decidable (_ ∧ _))

instance : Decidable (IsForbidden n i j) := inferInstanceAs (Decidable (∀ p ∈ _, _))

set_option synthInstance.maxSize 512 in
instance (F : Nat → List (Nat × Nat)) (c : Nat → Nat → Nat) : Decidable (IsChoiceA n g F c) :=
  inferInstanceAs (Decidable (_ ∧ _))

instance (I : List Nat) (M : List (Nat × Nat)) : Decidable (IsChoiceB n g I M) :=
  inferInstanceAs (Decidable (_ ∧ _))

end OneFactor
