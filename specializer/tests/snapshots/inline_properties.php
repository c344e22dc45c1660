<?php

// The typed slot is read and written in place.
class Account { public float $balance = 0.0; }
function subject($account, $amount) { $account->balance += $amount; }

for ($i = 0; $i < 6; $i++) {
    subject(new Account(), 1.5);
}
