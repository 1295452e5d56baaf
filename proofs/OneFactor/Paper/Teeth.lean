import OneFactor.Codes.Decide

/-! # Two tables that the definition of an OF rejects -/

namespace OneFactor

/-- Example 2.2 with its first edge changed from 1_1 2_1 to 1_1 2_2 is no OF. -/
theorem teeth_changed_label :
    ¬ IsOF 4 2 (graph [11_22, 12_31, 22_41, 32_42] :: table_2_2.tail) := by
  decide +kernel

/-- A one-factorization with parallel edges, such as 1_1 2_1 and 1_2 2_2, is no OF. -/
theorem teeth_parallel_edges :
    let P := List.map graph
      [[11_21, 12_22, 31_41, 32_42], [11_22, 12_21, 31_42, 32_41],
       [11_31, 12_32, 21_41, 22_42], [11_32, 12_31, 21_42, 22_41],
       [11_41, 12_42, 21_31, 22_32], [11_42, 12_41, 21_32, 22_31]]
    IsPartition 4 2 P ∧ (∀ C ∈ P, IsOneFactor 4 2 C) ∧ ¬ IsOF 4 2 P := by
  decide +kernel

end OneFactor
