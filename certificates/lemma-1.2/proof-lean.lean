def IsCode ( n g d w : Nat ) ( C : List Word ) : Prop := C.Nodup ∧ ( ∀ x ∈ C , IsWord n g w x ) ∧ C.Pairwise fun x y => d ≤ distance x y -- uses IsWord, Word, distance
def IsOptimal ( n g d w : Nat ) ( C : List Word ) : Prop := IsCode n g d w C ∧ ∀ D , IsCode n g d w D → D.length ≤ C.length -- uses IsCode, Word
def IsWord ( n g w : Nat ) ( x : Word ) : Prop := x.length = n ∧ ( ∀ a ∈ x , a ≤ g ) ∧ weight x = w -- uses Word, weight
def MaxSize ( n g d w m : Nat ) : Prop := ∃ C , IsOptimal n g d w C ∧ C.length = m -- uses IsOptimal
abbrev Word := List Nat
def choose : Nat → Nat → Nat | _ , 0 => 1 | 0 , _ + 1 => 0 | n + 1 , k + 1 => choose n k + choose n ( k + 1 )
def distance ( x y : Word ) : Nat := ( x.zip y ).countP fun p => p.1 ≠ p.2 -- uses Word
def weight ( x : Word ) : Nat := x.countP ( · ≠ 0 ) -- uses Word
theorem lemma_1_2 ( n g : Nat ) : 2 ≤ n → 1 ≤ g → MaxSize n g 3 2 ( if g < n then g * n / 2 else choose n 2 ) -- uses MaxSize, choose
theorem lemma_1_2_min ( n g : Nat ) : 2 ≤ n → 1 ≤ g → MaxSize n g 3 2 ( min ( g * n / 2 ) ( choose n 2 ) ) -- uses MaxSize, choose
