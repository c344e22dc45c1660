<?php

// Both hooks are inlined, and leave the accesses to the slot.
class Account { public float $balance = 0.0 { get => $this->balance; set => $value * 2; } }
function subject($account, $amount) { $account->balance = $amount; return $account->balance; }

for ($i = 0; $i < 6; $i++) {
    subject(new Account(), 1.5);
}
