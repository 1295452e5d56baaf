import OneFactor.Codes.ARGraph

/-!
# Edges in the paper's notation

The paper counts parts and labels from 1, and writes the ends of an edge in either order. This file
relates its `edge` to the library's `edgeWord`, and says when a list of such edges is a code.
-/

namespace OneFactor

open List

variable {n g k x a y b x' a' y' b' : Nat} {M : List (Nat × Nat)}

@[simp, grind =]
theorem mem_interval : x ∈ interval n ↔ 1 ≤ x ∧ x ≤ n := by
  rw [interval, mem_range'_1]
  omega

@[simp]
theorem length_interval : (interval n).length = n := length_range'

theorem nodup_interval : (interval n).Nodup := nodup_range'

theorem entry_edge (i : Nat) : entry (edge n x a y b) i =
    if i < n then (if i + 1 = x then a else if i + 1 = y then b else 0) else 0 := by
  by_cases h : i < n <;> simp [entry, edge, interval, h, Nat.add_comm]

theorem edge_comm (h : x ≠ y) : edge n x a y b = edge n y b x a :=
  map_congr_left (by grind)

theorem edge_succ : edge n (x + 1) (a + 1) (y + 1) (b + 1) = edgeWord n x a y b := by
  rw [edge, interval, range'_eq_map_range, map_map]
  exact map_congr_left (by grind)

/-- `x_a y_b` is an edge of `K_{n×g}`. -/
def IsEdge (n g x a y b : Nat) : Prop :=
  x ≠ y ∧ x ∈ interval n ∧ y ∈ interval n ∧ a ∈ interval g ∧ b ∈ interval g

theorem IsEdge.isWord (h : IsEdge n g x a y b) : IsWord n g 2 (edge n x a y b) := by
  simp only [IsEdge, mem_interval] at h
  obtain ⟨x, a, y, b, rfl, rfl, rfl, rfl⟩ :
      ∃ x' a' y' b', x = x' + 1 ∧ a = a' + 1 ∧ y = y' + 1 ∧ b = b' + 1 :=
    ⟨x - 1, a - 1, y - 1, b - 1, by omega, by omega, by omega, by omega⟩
  by_cases hxy : x < y
  · exact edge_succ ▸ isWord_edgeWord hxy (by omega) (by omega) (by omega)
  · rw [edge_comm h.1, edge_succ]
    exact isWord_edgeWord (by omega) (by omega) (by omega) (by omega)

/-- Edges with no common vertex, on different pairs of parts, are far apart. -/
theorem far_edge
    (hvertex : (x = x' → a ≠ a') ∧ (x = y' → a ≠ b') ∧ (y = x' → b ≠ a') ∧ (y = y' → b ≠ b'))
    (hsame : (x, y) ≠ (x', y')) (hswap : (y, x) ≠ (x', y')) :
    Far (edge n x a y b) (edge n x' a' y' b') := by
  simp only [Far, entry_edge]
  constructor <;> grind

theorem mem_ends {p : Nat × Nat} (h : p ∈ M) : p.1 ∈ ends M ∧ p.2 ∈ ends M :=
  ⟨mem_flatMap_of_mem h (by simp), mem_flatMap_of_mem h (by simp)⟩

/-- Two pairs of a matching have no common point. -/
theorem IsMatching.pairwise (h : IsMatching n k M) :
    M.Pairwise fun p q => p.1 ≠ q.1 ∧ p.1 ≠ q.2 ∧ p.2 ≠ q.1 ∧ p.2 ≠ q.2 :=
  (pairwise_flatMap.1 h.2.1).2.imp (by simp +contextual)

end OneFactor
