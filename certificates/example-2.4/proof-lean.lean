def IsAR ( n g : Nat ) ( C : List Word ) : Prop := ( ∀ x ∈ C , IsWord n g 2 x ) ∧ MaxSize n g 3 2 C.length ∧ ( ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) ≤ 1 ) ∧ NoParallel C -- uses IsWord, MaxSize, NoParallel, Word
def IsChoiceA ( n g : Nat ) ( F : Nat → List ( Nat × Nat ) ) ( c : Nat → Nat → Nat ) : Prop := let R := interval ( factorCount n g ) ( ∀ r ∈ R , IsMatching n ( n / 2 ) ( F r ) ∧ ∀ z ∈ ends ( F r ) , c r z ∈ interval g ) ∧ ∀ r ∈ R , ∀ r' ∈ R , r ≠ r' → ( ∀ p ∈ F r , p ∉ F r' ) ∧ ∀ z ∈ ends ( F r ) , z ∈ ends ( F r' ) → c r z ≠ c r' z -- uses IsMatching, ends, factorCount, interval
def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsMatching ( n k : Nat ) ( M : List ( Nat × Nat ) ) : Prop := M.length = k ∧ ( ends M ).Nodup ∧ ∀ p ∈ M , 1 ≤ p.1 ∧ p.1 < p.2 ∧ p.2 ≤ n -- uses ends
def IsOptimal ( n g d w : Nat ) ( C : List Word ) : Prop := IsCode n g d w C ∧ ∀ D , IsCode n g d w D → D.length ≤ C.length -- uses IsCode, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def MaxSize ( n g d w m : Nat ) : Prop := ∃ C , IsOptimal n g d w C ∧ C.length = m -- uses IsOptimal
def NoParallel ( C : List Word ) : Prop := C.Pairwise fun x y => support x ≠ support y -- uses Word, support
abbrev Word := List Nat
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def edge ( n x a y b : Nat ) : Word := ( interval n ).map fun i => if i = x then a else if i = y then b else 0 -- uses Word, interval
def ends ( M : List ( Nat × Nat ) ) : List Nat := M.flatMap fun p => [ p.1 , p.2 ]
def factorCount ( n g : Nat ) : Nat := if g < n then g else if 2 ∣ n then n - 1 else n
def factors_2_4 ( r : Nat ) : List ( Nat × Nat ) := if r = 1 then [ ( 1 , 2 ) , ( 3 , 4 ) ] else if r = 2 then [ ( 1 , 3 ) , ( 2 , 4 ) ] else [ ( 1 , 4 ) , ( 2 , 3 ) ]
def graph ( row : List Nat ) : List Word := row.map fun e => edge 4 ( e / 1000 ) ( e / 100 % 10 ) ( e / 10 % 10 ) ( e % 10 ) -- uses Word, edge
def interval ( n : Nat ) : List Nat := List.range' 1 n
def strategyA ( n g : Nat ) ( F : Nat → List ( Nat × Nat ) ) ( c : Nat → Nat → Nat ) : List Word := ( interval ( factorCount n g ) ).flatMap fun r => ( F r ).map fun ( x , y ) => edge n x ( c r x ) y ( c r y ) -- uses Word, edge, factorCount, interval
def support ( x : Word ) : List Bool := x.map ( · ≠ 0 ) -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem example_2_4 : let G := graph [ 11_21 , 31_41 , 12_32 , 22_42 , 13_43 , 23_33 ] IsChoiceA 4 4 factors_2_4 ( fun r _ => r ) ∧ strategyA 4 4 factors_2_4 ( fun r _ => r ) = G ∧ IsAR 4 4 G -- uses IsAR, IsChoiceA, factors_2_4, graph, strategyA
