<?php

namespace App;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\HasMany;

class Author extends Model
{
    public $timestamps = false;
    protected $guarded = [];

    public function books(): HasMany
    {
        return $this->hasMany(Book::class)->orderBy('published');
    }
}
