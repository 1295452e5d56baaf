import OneFactor.DistanceThree

/-!
# AR-graphs

The paper describes codes of distance 3 as graphs: no vertex is on two edges, and no two edges are
parallel. This file shows that the two descriptions agree.
-/

namespace OneFactor

open List

variable {n g : Nat} {u v : Word} {C : List Word}

theorem support_eq_iff (hu : u.length = n) (hv : v.length = n) :
    support u = support v ↔ ∀ i, sym u i = 0 ↔ sym v i = 0 := by
  have hsupport {u : Word} (h : u.length = n) :
      support u = (range n).map fun i => decide (sym u i ≠ 0) :=
    (congrArg support (eq_map_sym h)).trans map_map
  rw [hsupport hu, hsupport hv, map_inj_left]
  grind [sym_lt]

/-- Two edges have different supports exactly when they share at most one part. -/
theorem support_ne_iff (hu : IsWord n g 2 u) (hv : IsWord n g 2 v) :
    support u ≠ support v ↔
      ∀ i j, sym u i ≠ 0 → sym v i ≠ 0 → sym u j ≠ 0 → sym v j ≠ 0 → i = j := by
  rw [Ne, support_eq_iff hu.1 hv.1]
  obtain ⟨x, a, y, b, hxy, hy, -, -, rfl⟩ := isWord_iff.1 hu
  obtain ⟨x', a', y', b', hxy', hy', -, -, rfl⟩ := isWord_iff.1 hv
  simp only [sym_word (Nat.lt_trans hxy hy) hy, sym_word (Nat.lt_trans hxy' hy') hy']
  constructor
  · grind
  · intro h hsame
    have := h x y
    have := hsame x
    have := hsame y
    grind

/-- Edges form a code of distance 3 exactly when no two meet and no two are parallel. -/
theorem isCode_three_iff_noParallel (hC : ∀ u ∈ C, IsWord n g 2 u) :
    IsCode n g 3 2 C ↔
      (∀ i < n, ∀ a < g, C.countP (fun u => u[i]? = some (a + 1)) ≤ 1) ∧ NoParallel C := by
  refine ⟨fun h => ⟨fun i _ a _ => vertex_le h i a, ?_⟩, fun ⟨hvertex, hpar⟩ => ?_⟩
  · refine h.2.2.imp_of_mem fun hu hv hd => ?_
    exact (support_ne_iff (hC _ hu) (hC _ hv)).2 ((far_iff (hC _ hu) (hC _ hv)).1 hd).2
  refine ⟨hpar.imp fun h => mt (congrArg support) h, hC, ?_⟩
  refine pairwise_iff_forall_sublist.2 fun {u v} huv => ?_
  have hu := hC u (huv.subset (by simp))
  have hv := hC v (huv.subset (by simp))
  refine (far_iff hu hv).2 ⟨fun i hi heq => ?_, (support_ne_iff hu hv).1 (hpar.forall_sublist huv)⟩
  obtain ⟨a, ha⟩ := Nat.exists_eq_add_one_of_ne_zero hi
  have hle := hu.sym_le i
  have := Nat.le_trans huv.countP_le (hvertex i (hu.1 ▸ sym_lt hi) a (by omega))
  simp [getElem?_succ, ← heq, ha] at this

/-- The AR-graphs are the optimal codes of distance 3. -/
theorem isAR_iff_isOptimal : IsAR n g C ↔ IsOptimal n g 3 2 C := by
  constructor
  · intro ⟨hC, ⟨D, hD, hlen⟩, h⟩
    exact ⟨(isCode_three_iff_noParallel hC).2 h, hlen ▸ hD.2⟩
  · intro h
    exact ⟨h.1.2.1, ⟨C, h, rfl⟩, (isCode_three_iff_noParallel h.1.2.1).1 h.1⟩

/-- A code that meets either upper bound is an AR-graph. -/
theorem IsCode.isAR (h : IsCode n g 3 2 C)
    (hlen : g * n / 2 ≤ C.length ∨ choose n 2 ≤ C.length) : IsAR n g C := by
  have := size_le h
  exact isAR_iff_isOptimal.2 (optimal_of h (by omega))

end OneFactor
