import OneFactor.Codes.Words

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

/-- Distinct edges are all the edges, if there are enough of them. -/
theorem isPartition_iff {P : List (List Word)} : IsPartition n g P ↔ P.flatten.Nodup ∧
    (∀ u ∈ P.flatten, IsWord n g 2 u) ∧ P.flatten.length = choose n 2 * g ^ 2 := by
  refine and_congr_right fun hP => ⟨fun h => ?_, fun ⟨hword, hlen⟩ u => ⟨hword u, fun hu => ?_⟩⟩
  · exact ⟨fun u => (h u).1, length_flatten.trans (sum_length_eq_of_partition hP h)⟩
  · obtain ⟨_, hmem, rfl⟩ := exists_rel_of_length_le (· = ·) (m := words g n 2) hP
      (fun v hv => ⟨v, mem_words.2 (hword v hv), rfl⟩) (fun _ _ _ _ _ _ h h' => h.trans h'.symm)
      (Nat.le_of_eq (length_words.trans hlen.symm)) u (mem_words.2 hu)
    exact hmem

instance (P : List (List Word)) : Decidable (IsPartition n g P) :=
  decidable_of_iff' _ isPartition_iff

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
