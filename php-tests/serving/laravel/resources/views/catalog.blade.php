@extends('layout')
@section('title', "Visit $visits")
@section('content')
    @foreach ($authors as $author)
        <h2>{{ $loop->iteration }}. {{ $author->name }}: {{ number_format($author->books_sum_price, 2) }}</h2>
        @foreach ($author->books as $book)
            <p id="{{ Illuminate\Support\Str::slug($author->name . $book->title) }}" @class(['last' => $loop->last])>
                {{ $book->title }}, {{ $book->published->isoFormat('LL') }}, {{ $book->note }}, @json($book->tags)
            </p>
        @endforeach
    @endforeach
@endsection
