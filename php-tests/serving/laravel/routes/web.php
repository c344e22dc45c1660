<?php

use App\Author;
use Illuminate\Http\JsonResponse;
use Illuminate\Http\Request;
use Illuminate\Http\Response;
use Illuminate\Support\Facades\Route;

Route::middleware('web')->group(function (): void {
    Route::get('/', function (Request $request): Response {
        $visits = $request->cookie('visits', 0) + 1;
        $authors = Author::with('books')->withSum('books', 'price')->has('books', '>', 1)->orderByDesc('name')->get();
        return response()->view('catalog', compact('visits', 'authors'))->cookie('visits', $visits);
    });
    Route::get('/authors/{author}', fn (Author $author): Author => $author->load('books'));
    Route::post('/authors', function (Request $request): JsonResponse {
        $author = Author::create($request->validate(['name' => 'required|max:20|unique:authors']));
        $request->session()->flash('news', "Added $author->name");
        return response()->json($author, 201);
    });
});
