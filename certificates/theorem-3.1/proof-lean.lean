def IsAR ( n g : Nat ) ( C : List Word ) : Prop := ( ∀ x ∈ C , IsWord n g 2 x ) ∧ MaxSize n g 3 2 C.length ∧ ( ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) ≤ 1 ) ∧ NoParallel C -- uses IsWord, MaxSize, NoParallel, Word
def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsDecomposition ( n g d : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ ∀ C ∈ P , IsOptimal n g d 2 C -- uses IsOptimal, IsPartition, Word
def IsODAR ( n g : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ P.length = g * g ∧ ∀ C ∈ P , IsAR n g C ∧ C.length = choose n 2 -- uses IsAR, IsPartition, Word, choose
def IsOptimal ( n g d w : Nat ) ( C : List Word ) : Prop := IsCode n g d w C ∧ ∀ D , IsCode n g d w D → D.length ≤ C.length -- uses IsCode, Word
def IsPartition ( n g : Nat ) ( P : List ( List Word ) ) : Prop := P.flatten.Nodup ∧ ∀ x , x ∈ P.flatten ↔ IsWord n g 2 x -- uses IsWord, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def MaxSize ( n g d w m : Nat ) : Prop := ∃ C , IsOptimal n g d w C ∧ C.length = m -- uses IsOptimal
def NoParallel ( C : List Word ) : Prop := C.Pairwise fun x y => support x ≠ support y -- uses Word, support
abbrev Word := List Nat
def choose : Nat → Nat → Nat | _ , 0 => 1 | 0 , _ + 1 => 0 | n + 1 , k + 1 => choose n k + choose n ( k + 1 )
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def support ( x : Word ) : List Bool := x.map ( · ≠ 0 ) -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem lemma_2_1_odar ( n g : Nat ) ( P : List ( List Word ) ) : 2 ≤ n → n ≤ g → ( IsDecomposition n g 3 P ↔ IsODAR n g P ) -- uses IsDecomposition, IsODAR, Word
theorem theorem_3_1 ( n g : Nat ) : 2 ≤ n → 2 ∣ n → n ≤ g → ∃ P , IsDecomposition n g 3 P -- uses IsDecomposition
