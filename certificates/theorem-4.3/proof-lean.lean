def IsLatin { n : Nat } ( L : Fin n → Fin n → Fin n ) : Prop := ∀ i j k , ( L i j = L i k → j = k ) ∧ ( L j i = L k i → j = k )
theorem theorem_4_3 ( n : Nat ) : 1 ≤ n → n ≠ 2 → n ≠ 6 → ∃ L M : Fin n → Fin n → Fin n , IsLatin L ∧ IsLatin M ∧ ∀ a b , ∃ i j , L i j = a ∧ M i j = b -- uses IsLatin
