import OneFactor.Formulas.Language
import OneFactor.Latin.Wilson

/-! # The orthogonal Latin squares of Theorem 4.3, as tables -/

namespace OneFactor.Formulas

open List

theorem exists_orthogonalSquares (m : Int) (hm : 1 ≤ m ∧ m ≠ 2 ∧ m ≠ 6) :
    ∃ l k, AreOrthogonalSquares m l k := by
  obtain ⟨n, rfl⟩ : ∃ n : Nat, m = (n + 1 : Nat) := ⟨(m - 1).toNat, by omega⟩
  obtain ⟨L, M, hL, hM, onto⟩ := (hasCover (n := n + 1) (by omega) (by omega) (by omega)).exists_orthogonal
  let index (r : Int) : Fin (n + 1) := ⟨min (r - 1).toNat n, by omega⟩
  have inj {r r'} (hr : In r (n + 1 : Nat)) (hr' : In r' (n + 1 : Nat)) (e : index r = index r') : r = r' := by
    simp only [index, Fin.mk.injEq] at e
    omega
  have same {x y : Fin (n + 1)} (e : (x.1 : Int) + 1 = y.1 + 1) : x = y := by omega
  have latin {L} (hL : IsLatin L) : IsLatinSquare (n + 1 : Nat) fun r c => (L (index r) (index c)).1 + 1 := by
    refine ⟨fun _ _ _ _ => by omega, fun r c r' c' hr hc hr' hc' e => ⟨?_, ?_⟩⟩ <;> rintro rfl
    · exact inj hc hc' ((hL _ _ _).1 (same e))
    · exact inj hr hr' ((hL _ _ _).2 (same e))
  refine ⟨_, _, latin hL, latin hM, fun r c r' c' hr hc hr' hc' e e' => ?_⟩
  -- The map from a pair of symbols to a cell that shows it is one-to-one, and so it reaches every cell.
  have hcell (s : Fin (n + 1) × Fin (n + 1)) : ∃ p : Fin (n + 1) × Fin (n + 1), (L p.1 p.2, M p.1 p.2) = s :=
    let ⟨i, j, hi, hj⟩ := onto s.1 s.2
    ⟨(i, j), Prod.ext hi hj⟩
  obtain ⟨cell, shows⟩ := Classical.skolem.1 hcell
  let all := (finRange (n + 1)).flatMap fun i => (finRange (n + 1)).map fun j => (i, j)
  have mem (p) : p ∈ all := mem_flatMap.2 ⟨p.1, mem_finRange _, mem_map.2 ⟨p.2, mem_finRange _, rfl⟩⟩
  have nodup : all.Nodup := pairwise_flatMap.2
    ⟨fun i _ => pairwise_map.2 ((nodup_finRange _).imp (by simp)), (nodup_finRange _).imp (by grind)⟩
  have back (p : Fin (n + 1) × Fin (n + 1)) : cell (L p.1 p.2, M p.1 p.2) = p := by
    obtain ⟨s, _, rfl⟩ := exists_rel_of_length_le (cell · = ·) nodup (fun s _ => ⟨_, mem (cell s), rfl⟩)
      (fun s _ s' _ _ _ h h' => by rw [← shows s, ← shows s', h, h']) (Nat.le_refl _) p (mem p)
    rw [shows]
  have : (index r, index c) = (index r', index c') := by
    rw [← back (index r, index c), ← back (index r', index c'), same e, same e']
  exact ⟨inj hr hr' (congrArg Prod.fst this), inj hc hc' (congrArg Prod.snd this)⟩

end OneFactor.Formulas
