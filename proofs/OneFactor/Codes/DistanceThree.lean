import OneFactor.Codes.Edges

/-!
# Codes of weight two and distance three

Such a code has at most `g` edges at a part, one for each vertex, and at most `n - 1`, one for each
other part. The two upper bounds of Lemma 1.2 follow, and so do the necessary conditions for an OF.
-/

namespace OneFactor

open List

variable {n g x : Nat} {C : List Word} {P : List (List Word)}

theorem IsCode.far (h : IsCode n g 3 2 C) : ∀ u ∈ C, ∀ v ∈ C, u ≠ v → Far u v :=
  (pairwise_iff_forall_ne h.1 fun _ _ => Far.symm).1 <|
    h.2.2.imp_of_mem fun hu hv => (three_le_distance_iff (h.2.1 _ hu) (h.2.1 _ hv)).1

/-- Edges that are pairwise far apart form a code of distance 3. -/
theorem isCode_of_pairwise_far (hC : ∀ u ∈ C, IsWord n g 2 u) (hfar : C.Pairwise Far) :
    IsCode n g 3 2 C := by
  have hdist := hfar.imp_of_mem fun hu hv => (three_le_distance_iff (hC _ hu) (hC _ hv)).2
  refine ⟨hdist.imp ?_, hC, hdist⟩
  rintro u _ h rfl
  simp [distance_self] at h

/-! ## Degrees -/

/-- A vertex is on at most one edge. -/
theorem IsCode.countP_vertex_le (h : IsCode n g 3 2 C) (x a : Nat) :
    C.countP (fun u => u[x]? = some (a + 1)) ≤ 1 := by
  have hfar := h.far
  simp only [countP_eq_length_filter, getElem?_eq_succ_iff]
  exact length_le_one_of_forall_eq (nodup_filter _ h.1) (by grind [Far])

/-- The degree of a part is the sum of the degrees of its vertices. -/
theorem IsCode.sum_countP_vertex (h : IsCode n g 3 2 C) (x : Nat) :
    ((range g).map fun a => C.countP (fun u => u[x]? = some (a + 1))).sum = degree C x := by
  have hcount (s k : Nat) :
      (range k).countP (fun a => s = a + 1) = if s ≠ 0 ∧ s ≤ k then 1 else 0 := by
    induction k <;> simp [range_succ, *] <;> grind
  have hle := fun u hu => (h.2.1 u hu).entry_le x
  rw [sum_countP_comm]
  simp only [getElem?_eq_succ_iff, hcount, degree]
  clear h hcount
  induction C <;> grind

theorem IsCode.degree_le (h : IsCode n g 3 2 C) (x : Nat) : degree C x ≤ g := by
  simpa [h.sum_countP_vertex] using sum_map_le (l := range g) fun a _ => h.countP_vertex_le x a

/-- The edges at a part go to different parts. -/
theorem IsCode.degree_le_pred (h : IsCode n g 3 2 C) (hx : x < n) : degree C x ≤ n - 1 := by
  suffices (C.filter (entry · x ≠ 0)).length ≤ ((range n).erase x).length by
    simpa [degree, countP_eq_length_filter, hx] using this
  refine length_le_of_rel (fun u y => y ≠ x ∧ entry u y ≠ 0) (nodup_filter _ h.1) ?_ ?_
  · intro u hu
    obtain ⟨i, j, hij, hmem⟩ := (h.2.1 u (mem_filter.1 hu).1).exists_positions
    simp only [nodup_range.mem_erase_iff, mem_range]
    exact ⟨if i = x then j else i, by grind⟩
  · have hfar := h.far
    grind [Far]

/-- The one-factors are the codes with `g` edges at each part. -/
theorem IsCode.isOneFactor_iff (h : IsCode n g 3 2 C) :
    IsOneFactor n g C ↔ ∀ x < n, degree C x = g := by
  refine forall_congr' fun x => forall_congr' fun _ => ⟨fun hone => ?_, fun hdeg a ha => ?_⟩
  · simpa [h.sum_countP_vertex] using
      sum_map_eq (l := range g) fun a ha => hone a (mem_range.1 ha)
  · exact eq_of_sum_map_eq (l := range g) (fun a _ => h.countP_vertex_le x a)
      (by simp [h.sum_countP_vertex, hdeg]) a (mem_range.2 ha)

/-! ## Sizes -/

theorem IsCode.length_le_half (h : IsCode n g 3 2 C) : C.length ≤ g * n / 2 := by
  have hle := h.length_mul_le fun x _ => h.degree_le x
  rw [Nat.mul_comm g]
  omega

theorem IsCode.length_le_choose (h : IsCode n g 3 2 C) : C.length ≤ choose n 2 := by
  have hle := h.length_mul_le fun _ => h.degree_le_pred
  have htwo := choose_two_mul_two n
  omega

/-- A code that meets either upper bound is optimal. -/
theorem IsCode.isOptimal (h : IsCode n g 3 2 C)
    (hlen : g * n / 2 ≤ C.length ∨ choose n 2 ≤ C.length) : IsOptimal n g 3 2 C :=
  ⟨h, fun _ hD => hlen.elim (Nat.le_trans hD.length_le_half) (Nat.le_trans hD.length_le_choose)⟩

/-- The one-factors are the codes with `gn / 2` edges. -/
theorem IsCode.isOneFactor_iff_length (h : IsCode n g 3 2 C) :
    IsOneFactor n g C ↔ C.length * 2 = g * n := by
  rw [h.isOneFactor_iff, Nat.mul_comm g]
  refine ⟨h.length_mul_eq, fun hlen x hx => ?_⟩
  exact eq_of_sum_map_eq (l := range n) (fun x _ => h.degree_le x)
    (by rw [h.sum_degree, length_range, hlen]) x (mem_range.2 hx)

theorem IsOF.length_mul_two (h : IsOF n g P) (hC : C ∈ P) : C.length * 2 = g * n :=
  (h.2 C hC).2.isOneFactor_iff_length.1 (h.2 C hC).1

/-- The necessary conditions for an `OF(n, g)`. -/
theorem OF.lt_and_two_dvd (h : OF n g) (hn : 2 ≤ n) (hg : 1 ≤ g) : g < n ∧ 2 ∣ g * n := by
  obtain ⟨P, hP⟩ := h
  obtain ⟨C, hC⟩ := hP.1.exists_mem hn hg
  obtain ⟨hone, hcode⟩ := hP.2 C hC
  have hdeg := hcode.isOneFactor_iff.1 hone 0 (by omega)
  have hle := hcode.degree_le_pred (x := 0) (by omega)
  have hlen := hP.length_mul_two hC
  omega

end OneFactor
