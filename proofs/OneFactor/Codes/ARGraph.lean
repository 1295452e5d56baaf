import OneFactor.Codes.DistanceThree

/-!
# AR-graphs

The paper describes codes of distance 3 as graphs: no vertex is on two edges, and no two edges are
parallel. This file shows that the two descriptions agree.
-/

namespace OneFactor

open List

variable {n g : Nat} {u v : Word} {C : List Word}

/-- Words have the same support exactly when they are zero in the same positions. -/
theorem support_eq_iff (hu : u.length = n) (hv : v.length = n) :
    support u = support v ↔ ∀ i, entry u i = 0 ↔ entry v i = 0 := by
  have hsupport {u : Word} (h : u.length = n) :
      support u = (range n).map fun i => decide (entry u i ≠ 0) :=
    (congrArg support (eq_map_entry h)).trans map_map
  rw [hsupport hu, hsupport hv, map_inj_left]
  grind [lt_length_of_entry_ne_zero]

/-- Two edges have different supports exactly when they share at most one part. -/
theorem support_ne_iff (hu : IsWord n g 2 u) (hv : IsWord n g 2 v) :
    support u ≠ support v ↔
      ∀ i j, entry u i ≠ 0 → entry v i ≠ 0 → entry u j ≠ 0 → entry v j ≠ 0 → i = j := by
  rw [Ne, support_eq_iff hu.1 hv.1]
  obtain ⟨x, a, y, b, hxy, hy, -, -, rfl⟩ := hu.exists_eq_edgeWord
  obtain ⟨x', a', y', b', hxy', hy', -, -, rfl⟩ := hv.exists_eq_edgeWord
  simp only [entry_edgeWord hxy hy, entry_edgeWord hxy' hy']
  constructor
  · grind
  · intro h hsame
    have hboth := h x y
    have hleft := hsame x
    have hright := hsame y
    grind

/-- Edges form a code of distance 3 exactly when no two meet and no two are parallel. -/
theorem isCode_three_iff_noParallel (hC : ∀ u ∈ C, IsWord n g 2 u) :
    IsCode n g 3 2 C ↔
      (∀ i < n, ∀ a < g, C.countP (fun u => u[i]? = some (a + 1)) ≤ 1) ∧ NoParallel C := by
  refine ⟨fun h => ⟨fun i _ a _ => h.countP_vertex_le i a, ?_⟩, fun ⟨hvertex, hpar⟩ => ?_⟩
  · refine h.2.2.imp_of_mem fun hu hv hd => ?_
    exact (support_ne_iff (hC _ hu) (hC _ hv)).2
      ((three_le_distance_iff (hC _ hu) (hC _ hv)).1 hd).2
  refine isCode_of_pairwise_far hC (pairwise_iff_forall_sublist.2 fun {u v} huv => ?_)
  have hu := hC u (huv.subset (by simp))
  have hv := hC v (huv.subset (by simp))
  refine ⟨fun i hi heq => ?_, (support_ne_iff hu hv).1 (hpar.forall_sublist huv)⟩
  obtain ⟨a, ha⟩ := Nat.exists_eq_add_one_of_ne_zero hi
  have hle := hu.entry_le i
  have hcount :=
    Nat.le_trans huv.countP_le (hvertex i (hu.1 ▸ lt_length_of_entry_ne_zero hi) a (by omega))
  simp [getElem?_eq_succ_iff, ← heq, ha] at hcount

/-- The AR-graphs are the optimal codes of distance 3. -/
theorem isAR_iff_isOptimal : IsAR n g C ↔ IsOptimal n g 3 2 C := by
  constructor
  · intro ⟨hC, ⟨D, hD, hlen⟩, h⟩
    exact ⟨(isCode_three_iff_noParallel hC).2 h, hlen ▸ hD.2⟩
  · intro h
    exact ⟨h.1.2.1, ⟨C, h, rfl⟩, (isCode_three_iff_noParallel h.1.2.1).1 h.1⟩

/-- An OF is a one-factorization with no parallel edges in a factor. -/
theorem isOF_iff_noParallel {P : List (List Word)} :
    IsOF n g P ↔ IsPartition n g P ∧ ∀ C ∈ P, IsOneFactor n g C ∧ NoParallel C := by
  refine and_congr_right fun hP => forall_congr' fun C => forall_congr' fun hC => ?_
  refine and_congr_right fun hone => ?_
  rw [isCode_three_iff_noParallel fun u hu => (hP.2 u).1 (mem_flatten_of_mem hC hu)]
  exact and_iff_right fun i hi a ha => Nat.le_of_eq (hone i hi a ha)

/-- A code that meets either upper bound is an AR-graph. -/
theorem IsCode.isAR (h : IsCode n g 3 2 C)
    (hlen : g * n / 2 ≤ C.length ∨ choose n 2 ≤ C.length) : IsAR n g C :=
  isAR_iff_isOptimal.2 (h.isOptimal hlen)

end OneFactor
