<?php

namespace App;

use Illuminate\Database\Eloquent\Model;

class Book extends Model
{
    public $timestamps = false;
    protected $guarded = [];
    protected $casts = ['published' => 'date', 'price' => 'float', 'tags' => 'array', 'note' => 'encrypted'];
}
