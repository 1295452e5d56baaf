import OneFactor.Codes.Words

/-!
# Words of weight two

A word of weight two is an edge of `K_{n×g}`. Two edges are at distance 3 or more exactly when they
have no common vertex and are not parallel.
-/

namespace OneFactor

open List

variable {n g x a y b x' a' y' b' : Nat} {u v : Word} {P : List (List Word)}

/-- The edge from vertex `a` of part `x` to vertex `b` of part `y`, all counted from 0. -/
def edgeWord (n x a y b : Nat) : Word :=
  (range n).map fun i => if i = x then a + 1 else if i = y then b + 1 else 0

theorem entry_edgeWord (hxy : x < y) (hy : y < n) (i : Nat) :
    entry (edgeWord n x a y b) i = if i = x then a + 1 else if i = y then b + 1 else 0 := by
  by_cases hi : i < n <;> simp [entry, edgeWord, hi]
  grind

theorem edgeWord_inj (hxy : x < y) (hy : y < n) (hxy' : x' < y') (hy' : y' < n)
    (h : edgeWord n x a y b = edgeWord n x' a' y' b') : x = x' ∧ y = y' ∧ a = a' ∧ b = b' := by
  have hleft := congrArg (entry · x) h
  have hright := congrArg (entry · y) h
  simp only [entry_edgeWord hxy hy, entry_edgeWord hxy' hy'] at hleft hright
  grind

theorem isWord_edgeWord (hxy : x < y) (hy : y < n) (ha : a < g) (hb : b < g) :
    IsWord n g 2 (edgeWord n x a y b) := by
  refine ⟨by simp [edgeWord], forall_mem_map.2 (by grind), ?_⟩
  rw [weight, edgeWord, countP_map, countP_eq_length_filter]
  refine length_eq_of_bijOn id (m := [x, y]) (nodup_filter _ nodup_range) ?_ ?_ ?_ ?_ <;>
    simp <;> grind

/-- A word of weight two has just two nonzero positions. -/
theorem IsWord.exists_positions (h : IsWord n g 2 u) :
    ∃ x y, x < y ∧ ∀ i, i = x ∨ i = y ↔ i < n ∧ entry u i ≠ 0 := by
  have hlen := countP_eq_length_filter ▸ h.countP_entry
  have hsorted := (pairwise_lt_range (n := n)).filter (entry u · ≠ 0)
  have hmem := @mem_filter _ (entry u · ≠ 0) (range n)
  generalize filter _ (range n) = l at hlen hsorted hmem
  match l, hlen with
  | [x, y], _ => exact ⟨x, y, by simpa using hsorted, fun i => by simpa using @hmem i⟩

/-- Every word of weight two is an edge. -/
theorem IsWord.exists_eq_edgeWord (h : IsWord n g 2 u) :
    ∃ x a y b, x < y ∧ y < n ∧ a < g ∧ b < g ∧ u = edgeWord n x a y b := by
  obtain ⟨x, y, hxy, hmem⟩ := h.exists_positions
  have hx := (hmem x).1 (.inl rfl)
  have hy := (hmem y).1 (.inr rfl)
  have ha := h.entry_le x
  have hb := h.entry_le y
  exact ⟨x, entry u x - 1, y, entry u y - 1, hxy, hy.1, by omega, by omega,
    (eq_map_entry h.1).trans (map_congr_left (by grind))⟩

/-- Two edges have no common vertex, and share at most one part. -/
def Far (u v : Word) : Prop :=
  (∀ i, entry u i ≠ 0 → entry u i ≠ entry v i) ∧
    ∀ i j, entry u i ≠ 0 → entry v i ≠ 0 → entry u j ≠ 0 → entry v j ≠ 0 → i = j

theorem Far.symm (h : Far u v) : Far v u := by
  grind [Far]

/-- Distance 3 says just that two edges do not meet and are not parallel. -/
theorem three_le_distance_iff (hu : IsWord n g 2 u) (hv : IsWord n g 2 v) :
    3 ≤ distance u v ↔ Far u v := by
  have hlt {i} (h : entry u i ≠ 0) : i < n := hu.1 ▸ lt_length_of_entry_ne_zero h
  have hvertices : (range n).countP (fun i => entry u i ≠ 0 ∧ entry u i = entry v i) = 0 ↔
      ∀ i, entry u i ≠ 0 → entry u i ≠ entry v i := by
    rw [countP_eq_zero]
    grind
  have hparts : (range n).countP (fun i => entry u i ≠ 0 ∧ entry v i ≠ 0) ≤ 1 ↔
      ∀ i j, entry u i ≠ 0 → entry v i ≠ 0 → entry u j ≠ 0 → entry v j ≠ 0 → i = j := by
    rw [countP_le_one_iff, pairwise_iff_forall_ne nodup_range (by grind)]
    simp only [mem_range, decide_eq_true_eq]
    clear hvertices
    grind
  have hle : (range n).countP (fun i => entry u i ≠ 0 ∧ entry u i = entry v i) ≤
      (range n).countP (fun i => entry u i ≠ 0 ∧ entry v i ≠ 0) :=
    countP_mono_left fun i _ => by simp only [decide_eq_true_eq]; omega
  have hsum := hu.distance_add hv
  rw [Far, ← hvertices, ← hparts]
  omega

/-! ## Partitions of the edges -/

theorem IsPartition.sum_length (h : IsPartition n g P) :
    (P.map length).sum = choose n 2 * (g * g) :=
  Nat.pow_two g ▸ sum_length_eq_of_partition h.1 h.2

theorem IsPartition.exists_mem (h : IsPartition n g P) (hn : 2 ≤ n) (hg : 1 ≤ g) : ∃ C, C ∈ P :=
  let ⟨C, hC, _⟩ := mem_flatten.1 ((h.2 _).2 (isWord_edgeWord Nat.zero_lt_one hn hg hg))
  ⟨C, hC⟩

end OneFactor
