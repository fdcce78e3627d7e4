import Link from "next/link";
import { dashPage } from "tsdash";
import { sections } from "./_gallery/catalog.ts";
import "./_gallery/gallery.css";
import { Header } from "./_gallery/header.tsx";

export default dashPage({
  layout: (
    <div className="gallery">
      <Header />
      <main className="gallery-index">
        <h1>Data apps in TypeScript</h1>
        <p>A layout and typed callbacks in one file, on Next.js. Each example runs beside its source.</p>
        {sections.map(({ name, title, examples }) => (
          <section key={name} id={name}>
            <h2>{title}</h2>
            <ul>
              {examples.map((example) => (
                <li key={example.name}>
                  <Link href={`/examples/${name}/${example.name}`} prefetch={false}>
                    <strong>{example.title}</strong>
                    {example.summary}
                  </Link>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </main>
    </div>
  ),
});
