/-!
# Products of lists

Lists of pairs and of tuples, with their members and their lengths.
-/

namespace OneFactor

open List

variable {α β : Type} {l : List α} {m : List β} {L : List (List α)} {a b : Nat}

/-- All pairs of a member of `l` and a member of `m`. -/
def product (l : List α) (m : List β) : List (α × β) := l.flatMap fun a => m.map (a, ·)

@[simp, grind =]
theorem mem_product {p : α × β} : p ∈ product l m ↔ p.1 ∈ l ∧ p.2 ∈ m := by
  cases p
  simp [product]

@[simp]
theorem length_product (l : List α) (m : List β) : (product l m).length = l.length * m.length := by
  induction l <;> simp_all [product, Nat.add_mul, Nat.add_comm]

theorem nodup_product (hl : l.Nodup) (hm : m.Nodup) : (product l m).Nodup := by
  simp only [product, Nodup, pairwise_flatMap, pairwise_map]
  exact ⟨fun _ _ => hm.imp (by grind), hl.imp (by grind)⟩

/-- All pairs `(i, j)` with `i < a` and `j < b`. -/
def grid (a b : Nat) : List (Nat × Nat) := product (range a) (range b)

@[simp, grind =]
theorem mem_grid {p : Nat × Nat} : p ∈ grid a b ↔ p.1 < a ∧ p.2 < b := by
  simp [grid]

@[simp]
theorem length_grid (a b : Nat) : (grid a b).length = a * b := by
  simp [grid]

theorem nodup_grid : (grid a b).Nodup := nodup_product nodup_range nodup_range

/-- All lists with a head from `l` and a tail from `L`. -/
def conses (l : List α) (L : List (List α)) : List (List α) :=
  (product l L).map fun p => p.1 :: p.2

@[simp]
theorem nil_notMem_conses : [] ∉ conses l L := by
  simp [conses]

@[simp]
theorem cons_mem_conses {a : α} {u : List α} : a :: u ∈ conses l L ↔ a ∈ l ∧ u ∈ L := by
  simp [conses]

@[simp]
theorem length_conses : (conses l L).length = l.length * L.length := by
  simp [conses]

theorem nodup_conses (hl : l.Nodup) (hL : L.Nodup) : (conses l L).Nodup :=
  pairwise_map.2 ((nodup_product hl hL).imp (by grind))

/-- All lists of `t` numbers below `q`. -/
def tuples (q : Nat) : Nat → List (List Nat)
  | 0 => [[]]
  | t + 1 => conses (range q) (tuples q t)

theorem mem_tuples {q t : Nat} {u : List Nat} :
    u ∈ tuples q t ↔ u.length = t ∧ ∀ a ∈ u, a < q := by
  induction t generalizing u <;> cases u <;> simp [tuples, and_left_comm, *]

theorem nodup_tuples {q : Nat} : ∀ {t}, (tuples q t).Nodup
  | 0 => by simp [tuples]
  | _ + 1 => nodup_conses nodup_range nodup_tuples

end OneFactor
