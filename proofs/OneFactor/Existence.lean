import OneFactor.Bridge
import OneFactor.Windows
namespace OneFactor
open List

theorem sufficiency {n g : Nat} (lt : g < n) (even : 2 ∣ g * n) : OF n g := by
  obtain ⟨I, F, h, reg⟩ := regular_frames lt even
  obtain ⟨code, part, ok⟩ := realize h
  refine ⟨_, part, forall_mem_map.2 fun c hc => ?_⟩
  obtain ⟨isCode, dg⟩ := ok c hc
  exact ⟨(oneFactor_iff isCode).2 fun x hx => (dg x hx).trans (reg c hc x hx), isCode⟩

theorem existence (n g : Nat) : 2 ≤ n → 2 ≤ g → (OF n g ↔ g < n ∧ 2 ∣ g * n) :=
  fun hn hg => ⟨necessity hn (by omega), fun h => sufficiency h.1 h.2⟩

end OneFactor
