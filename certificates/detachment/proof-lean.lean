def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsDecomposition ( n g d : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ ∀ C ∈ P , IsOptimal n g d 2 C -- uses IsOptimal, IsPartition, Word
def IsOF ( n g : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ ∀ C ∈ P , IsOneFactor n g C ∧ IsCode n g 3 2 C -- uses IsCode, IsOneFactor, IsPartition, Word
def IsOneFactor ( n g : Nat ) ( C : List Word ) : Prop := ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) = 1 -- uses Word
def IsOptimal ( n g d w : Nat ) ( C : List Word ) : Prop := IsCode n g d w C ∧ ∀ D , IsCode n g d w D → D.length ≤ C.length -- uses IsCode, Word
def IsPartition ( n g : Nat ) ( P : List ( List Word ) ) : Prop := P.flatten.Nodup ∧ ∀ x , x ∈ P.flatten ↔ IsWord n g 2 x -- uses IsWord, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def OF ( n g : Nat ) : Prop := ∃ P , IsOF n g P -- uses IsOF
abbrev Word := List Nat
def choose : Nat → Nat → Nat | _ , 0 => 1 | 0 , _ + 1 => 0 | n + 1 , k + 1 => choose n k + choose n ( k + 1 )
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem best_possible ( n g : Nat ) : 2 ≤ g → g < n → ¬ 2 ∣ g * n → ( ∃ short P , IsPartition n g ( short : : P ) ∧ IsCode n g 3 2 short ∧ P.length = g * ( n - 1 ) ∧ ∀ C ∈ P , IsOptimal n g 3 2 C ) ∧ ∀ P , IsPartition n g P → ( ∀ C ∈ P , IsCode n g 3 2 C ) → g * ( n - 1 ) < P.length -- uses IsCode, IsOptimal, IsPartition
theorem existence ( n g : Nat ) : 2 ≤ n → 2 ≤ g → ( OF n g ↔ g < n ∧ 2 ∣ g * n ) -- uses OF
theorem lemma_2_1 ( n g : Nat ) ( P : List ( List Word ) ) : 2 ≤ n → 2 ≤ g → ( n ≤ g → IsDecomposition n g 3 P → P.length = g * g ∧ ∀ C ∈ P , C.length = choose n 2 ) ∧ ( g < n → 2 ∣ g * n → ( IsDecomposition n g 3 P ↔ IsOF n g P ) ∧ ( IsOF n g P → P.length = g * ( n - 1 ) ∧ ∀ C ∈ P , C.length = g * n / 2 ) ) ∧ ( g < n → ¬ 2 ∣ g * n → ¬ IsDecomposition n g 3 P ) -- uses IsDecomposition, IsOF, Word, choose
theorem theorem_3_1 ( n g : Nat ) : 2 ≤ n → 2 ∣ n → n ≤ g → ∃ P , IsDecomposition n g 3 P -- uses IsDecomposition
theorem theorem_3_2 ( n g : Nat ) : 2 ≤ n → ¬ 2 ∣ n → n ≤ g → ∃ P , IsDecomposition n g 3 P -- uses IsDecomposition
