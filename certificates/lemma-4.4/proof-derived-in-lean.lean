def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsOF ( n g : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ ∀ C ∈ P , IsOneFactor n g C ∧ IsCode n g 3 2 C -- uses IsCode, IsOneFactor, IsPartition, Word
def IsOneFactor ( n g : Nat ) ( C : List Word ) : Prop := ∀ i < n , ∀ a < g , C.countP ( fun x => x[ i ] ? = some ( a + 1 ) ) = 1 -- uses Word
def IsPartition ( n g : Nat ) ( P : List ( List Word ) ) : Prop := P.flatten.Nodup ∧ ∀ x , x ∈ P.flatten ↔ IsWord n g 2 x -- uses IsWord, Word
def IsPrimePower ( q : Nat ) : Prop := ∃ p k , 2 ≤ p ∧ ( ∀ m , m ∣ p → m = 1 ∨ m = p ) ∧ 1 ≤ k ∧ q = p ^ k
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def OF ( n g : Nat ) : Prop := ∃ P , IsOF n g P -- uses IsOF
abbrev Word := List Nat
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem lemma_4_4 ( q : Nat ) : IsPrimePower q → ¬ 2 ∣ q → OF ( q + 1 ) q -- uses IsPrimePower, OF
