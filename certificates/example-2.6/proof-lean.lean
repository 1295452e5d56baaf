def IsAR ( n g : Nat ) ( C : List Word ) : Prop := ( ∀ x ∈ C , IsWord n g 2 x ) ∧ MaxSize n g 3 2 C.length ∧ ( ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) ≤ 1 ) ∧ NoParallel C -- uses IsWord, MaxSize, NoParallel, Word
def IsChoiceB ( n g : Nat ) ( I : List Nat ) ( M : List ( Nat × Nat ) ) : Prop := I.length = setCount n g ∧ ( ∀ i ∈ I , i ∈ interval ( if 2 ∣ n then n else n - 1 ) ) ∧ I.Pairwise ( fun i j => i ≠ j ∧ ¬ IsForbidden n i j ) ∧ IsMatching g ( setCount n g ) M -- uses IsForbidden, IsMatching, interval, setCount
def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsForbidden ( n i j : Nat ) : Prop := ∀ p ∈ differenceSet n i , ( p.2 , p.1 ) ∈ differenceSet n j -- uses differenceSet
def IsMatching ( n k : Nat ) ( M : List ( Nat × Nat ) ) : Prop := M.length = k ∧ ( ends M ).Nodup ∧ ∀ p ∈ M , 1 ≤ p.1 ∧ p.1 < p.2 ∧ p.2 ≤ n -- uses ends
def IsOptimal ( n g d w : Nat ) ( C : List Word ) : Prop := IsCode n g d w C ∧ ∀ D , IsCode n g d w D → D.length ≤ C.length -- uses IsCode, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def MaxSize ( n g d w m : Nat ) : Prop := ∃ C , IsOptimal n g d w C ∧ C.length = m -- uses IsOptimal
def NoParallel ( C : List Word ) : Prop := C.Pairwise fun x y => support x ≠ support y -- uses Word, support
abbrev Word := List Nat
def differenceSet ( n i : Nat ) : List ( Nat × Nat ) := if 2 * i = n then ( interval ( n / 2 ) ).map fun x => ( x , x + n / 2 ) else if i = n then ( interval ( n / 2 ) ).map fun x => ( x + n / 2 , x ) else ( interval n ).map fun x => ( x , if x + i ≤ n then x + i else x + i - n ) -- uses interval
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def edge ( n x a y b : Nat ) : Word := ( interval n ).map fun i => if i = x then a else if i = y then b else 0 -- uses Word, interval
def ends ( M : List ( Nat × Nat ) ) : List Nat := M.flatMap fun p => [ p.1 , p.2 ]
def graph ( row : List Nat ) : List Word := row.map fun e => edge 4 ( e / 1000 ) ( e / 100 % 10 ) ( e / 10 % 10 ) ( e % 10 ) -- uses Word, edge
def interval ( n : Nat ) : List Nat := List.range' 1 n
def setCount ( n g : Nat ) : Nat := if g < n then g / 2 else n / 2
def strategyB ( n : Nat ) ( I : List Nat ) ( M : List ( Nat × Nat ) ) : List Word := ( I.zip M ).flatMap fun ( i , a , b ) => ( differenceSet n i ).map fun ( x , y ) => edge n x a y b -- uses Word, differenceSet, edge
def support ( x : Word ) : List Bool := x.map ( · ≠ 0 ) -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem example_2_6 : let G := graph [ 11_22 , 21_32 , 31_42 , 41_12 , 13_34 , 23_44 ] IsChoiceB 4 4 [ 1 , 2 ] [ ( 1 , 2 ) , ( 3 , 4 ) ] ∧ strategyB 4 [ 1 , 2 ] [ ( 1 , 2 ) , ( 3 , 4 ) ] = G ∧ IsAR 4 4 G -- uses IsAR, IsChoiceB, graph, strategyB
