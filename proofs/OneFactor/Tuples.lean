import OneFactor.Count
namespace OneFactor
open List

def conses (l : List Nat) (m : List (List Nat)) := (prod l m).map fun p => p.1 :: p.2

@[simp] theorem nil_mem_conses {l m} : [] ∉ conses l m := by simp [conses]
@[simp] theorem cons_mem_conses {l m a u} : a :: u ∈ conses l m ↔ a ∈ l ∧ u ∈ m := by simp [conses]
@[simp] theorem length_conses {l m} : (conses l m).length = l.length * m.length := by simp [conses]
theorem nodup_conses {l m} (a : l.Nodup) (b : m.Nodup) : (conses l m).Nodup :=
  pairwise_map.2 ((nodup_prod a b).imp (by grind))

theorem exists_tuples (q t : Nat) : ∃ T : List (List Nat), T.Nodup ∧ ∀ u, u ∈ T ↔ u.length = t ∧ ∀ a ∈ u, a < q := by
  induction t with
  | zero => exact ⟨[[]], by simp, fun u => by cases u <;> simp⟩
  | succ t ih =>
    obtain ⟨T, nd, m⟩ := ih
    exact ⟨conses (range q) T, nodup_conses nodup_range nd, fun u => by cases u <;> simp [m, and_left_comm]⟩

end OneFactor
