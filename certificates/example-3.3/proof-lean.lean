def IsAR ( n g : Nat ) ( C : List Word ) : Prop := ( ∀ x ∈ C , IsWord n g 2 x ) ∧ MaxSize n g 3 2 C.length ∧ ( ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) ≤ 1 ) ∧ NoParallel C -- uses IsWord, MaxSize, NoParallel, Word
def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsODAR ( n g : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ P.length = g * g ∧ ∀ C ∈ P , IsAR n g C ∧ C.length = choose n 2 -- uses IsAR, IsPartition, Word, choose
def IsOptimal ( n g d w : Nat ) ( C : List Word ) : Prop := IsCode n g d w C ∧ ∀ D , IsCode n g d w D → D.length ≤ C.length -- uses IsCode, Word
def IsPartition ( n g : Nat ) ( P : List ( List Word ) ) : Prop := P.flatten.Nodup ∧ ∀ x , x ∈ P.flatten ↔ IsWord n g 2 x -- uses IsWord, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def MaxSize ( n g d w m : Nat ) : Prop := ∃ C , IsOptimal n g d w C ∧ C.length = m -- uses IsOptimal
def NoParallel ( C : List Word ) : Prop := C.Pairwise fun x y => support x ≠ support y -- uses Word, support
abbrev Word := List Nat
def choose : Nat → Nat → Nat | _ , 0 => 1 | 0 , _ + 1 => 0 | n + 1 , k + 1 => choose n k + choose n ( k + 1 )
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def edge ( n x a y b : Nat ) : Word := ( interval n ).map fun i => if i = x then a else if i = y then b else 0 -- uses Word, interval
def graph ( row : List Nat ) : List Word := row.map fun e => edge 4 ( e / 1000 ) ( e / 100 % 10 ) ( e / 10 % 10 ) ( e % 10 ) -- uses Word, edge
def interval ( n : Nat ) : List Nat := List.range' 1 n
def support ( x : Word ) : List Bool := x.map ( · ≠ 0 ) -- uses Word
def table_3_3 : List ( List Word ) := List.map graph [ [ 12_22 , 32_42 , 13_33 , 23_43 , 14_44 , 24_34 ] , [ 13_23 , 33_43 , 14_34 , 24_44 , 11_41 , 21_31 ] , [ 14_24 , 34_44 , 11_31 , 21_41 , 12_42 , 22_32 ] , [ 11_21 , 31_41 , 12_32 , 22_42 , 13_43 , 23_33 ] , [ 13_24 , 23_34 , 33_44 , 43_14 , 11_32 , 21_42 ] , [ 11_22 , 21_32 , 31_42 , 41_12 , 13_34 , 23_44 ] , [ 12_24 , 22_34 , 32_44 , 42_14 , 11_33 , 21_43 ] , [ 11_23 , 21_33 , 31_43 , 41_13 , 12_34 , 22_44 ] , [ 12_23 , 22_33 , 32_43 , 42_13 , 11_34 , 21_44 ] , [ 11_24 , 21_34 , 31_44 , 41_14 , 12_33 , 22_43 ] , [ 13_44 , 23_14 , 33_24 , 43_34 , 31_12 , 41_22 ] , [ 11_42 , 21_12 , 31_22 , 41_32 , 33_14 , 43_24 ] , [ 12_44 , 22_14 , 32_24 , 42_34 , 31_13 , 41_23 ] , [ 11_43 , 21_13 , 31_23 , 41_33 , 32_14 , 42_24 ] , [ 12_43 , 22_13 , 32_23 , 42_33 , 31_14 , 41_24 ] , [ 11_44 , 21_14 , 31_24 , 41_34 , 32_13 , 42_23 ] ] -- uses Word, graph
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem example_3_3 : IsODAR 4 4 table_3_3 -- uses IsODAR, table_3_3
