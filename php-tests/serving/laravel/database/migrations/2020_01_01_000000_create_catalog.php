<?php

use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

return new class extends Illuminate\Database\Migrations\Migration
{
    public function up(): void
    {
        Schema::create('authors', function (Blueprint $table): void {
            $table->id();
            $table->string('name')->unique();
        });
        Schema::create('books', function (Blueprint $table): void {
            $table->id();
            $table->foreignId('author_id')->constrained();
            $table->string('title');
            $table->date('published');
            $table->decimal('price');
            $table->json('tags');
            $table->text('note');
        });
        foreach (range(1, 4) as $number) {
            $author = App\Author::create(['name' => "Author <$number> é"]);
            foreach (range(1, $number) as $volume) {
                $author->books()->create([
                    'title' => "Volume $volume & more",
                    'published' => "199$number-0$volume-15",
                    'price' => $number * $volume / 4,
                    'tags' => ['volume', $volume],
                    'note' => "private $volume",
                ]);
            }
        }
    }
};
