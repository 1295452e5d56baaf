def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsOF ( n g : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ ∀ C ∈ P , IsOneFactor n g C ∧ IsCode n g 3 2 C -- uses IsCode, IsOneFactor, IsPartition, Word
def IsOneFactor ( n g : Nat ) ( C : List Word ) : Prop := ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) = 1 -- uses Word
def IsPartition ( n g : Nat ) ( P : List ( List Word ) ) : Prop := P.flatten.Nodup ∧ ∀ x , x ∈ P.flatten ↔ IsWord n g 2 x -- uses IsWord, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def OF ( n g : Nat ) : Prop := ∃ P , IsOF n g P -- uses IsOF
abbrev Word := List Nat
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem proposition_4_10 ( n g : Nat ) : 3 ≤ g → ¬ 2 ∣ g → 2 ∣ n → 2 * g ≤ n → OF ( 2 * n ) g -- uses OF
