def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsOF ( n g : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ ∀ C ∈ P , IsOneFactor n g C ∧ IsCode n g 3 2 C -- uses IsCode, IsOneFactor, IsPartition, Word
def IsOneFactor ( n g : Nat ) ( C : List Word ) : Prop := ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) = 1 -- uses Word
def IsPartition ( n g : Nat ) ( P : List ( List Word ) ) : Prop := P.flatten.Nodup ∧ ∀ x , x ∈ P.flatten ↔ IsWord n g 2 x -- uses IsWord, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
abbrev Word := List Nat
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def edge ( n x a y b : Nat ) : Word := ( interval n ).map fun i => if i = x then a else if i = y then b else 0 -- uses Word, interval
def graph ( row : List Nat ) : List Word := row.map fun e => edge 4 ( e / 1000 ) ( e / 100 % 10 ) ( e / 10 % 10 ) ( e % 10 ) -- uses Word, edge
def interval ( n : Nat ) : List Nat := List.range' 1 n
def table_2_2 : List ( List Word ) := List.map graph [ [ 11_21 , 12_31 , 22_41 , 32_42 ] , [ 11_22 , 21_31 , 32_41 , 12_42 ] , [ 11_31 , 21_32 , 12_41 , 22_42 ] , [ 11_32 , 21_41 , 31_42 , 12_22 ] , [ 11_41 , 21_42 , 22_31 , 12_32 ] , [ 11_42 , 12_21 , 31_41 , 22_32 ] ] -- uses Word, graph
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem example_2_2 : IsOF 4 2 table_2_2 -- uses IsOF, table_2_2
theorem teeth_changed_label : ¬ IsOF 4 2 ( graph [ 11_22 , 12_31 , 22_41 , 32_42 ] : : table_2_2.tail ) -- uses IsOF, graph, table_2_2
theorem teeth_parallel_edges : let P := List.map graph [ [ 11_21 , 12_22 , 31_41 , 32_42 ] , [ 11_22 , 12_21 , 31_42 , 32_41 ] , [ 11_31 , 12_32 , 21_41 , 22_42 ] , [ 11_32 , 12_31 , 21_42 , 22_41 ] , [ 11_41 , 12_42 , 21_31 , 22_32 ] , [ 11_42 , 12_41 , 21_32 , 22_31 ] ] IsPartition 4 2 P ∧ ( ∀ C ∈ P , IsOneFactor 4 2 C ) ∧ ¬ IsOF 4 2 P -- uses IsOF, IsOneFactor, IsPartition, graph
