def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsDecomposition ( n g d : Nat ) ( P : List ( List Word ) ) : Prop := IsPartition n g P ∧ ∀ C ∈ P , IsOptimal n g d 2 C -- uses IsOptimal, IsPartition, Word
def IsOptimal ( n g d w : Nat ) ( C : List Word ) : Prop := IsCode n g d w C ∧ ∀ D , IsCode n g d w D → D.length ≤ C.length -- uses IsCode, Word
def IsPartition ( n g : Nat ) ( P : List ( List Word ) ) : Prop := P.flatten.Nodup ∧ ∀ x , x ∈ P.flatten ↔ IsWord n g 2 x -- uses IsWord, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
abbrev Word := List Nat
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem theorem_1_3 ( n g : Nat ) : 2 ≤ n → 1 ≤ g → ∃ P , IsDecomposition n g 2 P -- uses IsDecomposition
